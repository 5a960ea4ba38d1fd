# Account holders, their accounts and card payments, and transfers between accounts.
seed: 1
tableDefaults: { writeable: true }
schemas:
  - name: public
    tables:
      - name: holders
        size: 5000
        columns:
          - { name: id, mode: counter }
          - { name: name, type: text }
          - { name: email, type: text, unique: true }
          - { name: birth_date, type: date }
          - { name: credit_score, valuesRange: [300, 850], distribution: { kind: normal, mean: 700, stddev: 70 } }
          - { name: created_at, type: timestamptz }

      - name: accounts
        size: 8000
        foreignKeys:
          - { columns: [holder_id], references: { table: holders, columns: [id] } }
        columns:
          - { name: id, mode: counter }
          - { name: holder_id }
          - { name: number, valuesRange: [10000000, 99999999], format: "40-%d", unique: true }
          - { name: kind, mode: enum, values: [checking, savings, credit], weights: [5, 3, 2] }
          - name: balance
            type: numeric(12,2)
            when: [{ if: kind = 'credit', valuesRange: [-5000, 0], step: 0.01 }]
          - { name: is_active, type: boolean }
          - { name: created_at, type: timestamptz }

      - name: payments
        size: 200000
        foreignKeys:
          - { columns: [account_id], references: { table: accounts, columns: [id] } }
        checks: [{ sql: amount > 0 }]
        columns:
          - { name: id, type: uuid, unique: true }
          - { name: account_id }
          - { name: category, values: [groceries, dining, transport, utilities, travel], weights: [8, 5, 4, 2, 1] }
          - name: merchant
            valuesBy:
              column: category
              values:
                groceries: [Alder Foods, Millbrook Market, Willow Grocers]
                dining: [Copperleaf Cafe, Foxglove Kitchen, Juniper Pizza]
                transport: [Eastgate Transit, Kestrel Cabs]
                utilities: [Brightwater Supply, Summit Energy]
                travel: [Harborview Hotel, Northstar Air]
          - name: amount
            type: numeric(10,2)
            valuesRange: [1, 2000]
            step: 0.01
            distribution: { kind: lognormal, median: 22, sigma: 0.7 }
            when:
              [
                {
                  if: "category IN ('travel', 'utilities')",
                  distribution: { kind: lognormal, median: 160, sigma: 0.6 },
                },
              ]
          - { name: is_flagged, probability: 0.005 }
          - { name: created_at, type: timestamptz }
        primaryKey: [id]

      - name: transfers
        size: 20000
        foreignKeys:
          - { columns: [from_account_id], references: { table: accounts, columns: [id] } }
          - { columns: [to_account_id], references: { table: accounts, columns: [id] } }
        checks: [{ sql: from_account_id <> to_account_id }]
        columns:
          - { name: id, mode: counter }
          - { name: from_account_id }
          - { name: to_account_id }
          - {
              name: amount,
              type: "numeric(10,2)",
              valuesRange: [10, 5000],
              step: 5,
              distribution: { kind: lognormal, median: 150 },
            }
          - { name: reference, type: text }
          - { name: created_at, type: timestamptz }
