# Customers, products, orders, invoices and shipments. A column with only a type gets values that suit its name.
seed: 1
tableDefaults: { writeable: true }
schemas:
  - name: public
    tables:
      - name: customers
        size: 10000
        columns:
          - { name: id, mode: counter }
          - { name: first_name, type: text }
          - { name: last_name, type: text }
          - { name: email, type: text, unique: true }
          - { name: phone, type: text, nullRatio: 0.3 }
          - { name: country, type: text }
          - { name: city, type: text }
          - { name: tier, mode: enum, values: [basic, silver, gold], weights: [7, 2, 1] }
          - { name: created_at, type: timestamptz }

      - name: products
        size: 500
        checks: [{ sql: price > 0 }]
        columns:
          - { name: id, mode: counter }
          - { name: sku, type: text, unique: true }
          - { name: name, type: text }
          - { name: slug, type: text, unique: true }
          - { name: description, type: text }
          - { name: price, type: "numeric(8,2)" }
          - { name: stock, type: integer }
          - { name: rating, type: "numeric(2,1)", nullRatio: 0.2 }
          - { name: created_at, type: timestamptz }

      - name: orders
        size: 50000
        foreignKeys:
          - { columns: [customer_id], references: { table: customers, columns: [id] } }
          - { columns: [product_id], references: { table: products, columns: [id] } }
        columns:
          - { name: id, mode: counter }
          - { name: customer_id }
          - { name: product_id }
          - { name: quantity, type: integer }
          # Both stay sorted, so that the orders that are still open are the newest.
          - { name: status, mode: enum, values: [delivered, paid, placed], weights: [97, 2, 1], shuffleQuality: noop }
          - { name: placed_at, type: timestamptz, shuffleQuality: noop }
          - name: paid_at
            type: timestamptz
            when: [{ if: status = 'placed', nullRatio: 1 }]
            nullRatio: 0

      - name: invoices
        size: 49500
        foreignKeys:
          - columns: [order_id]
            references: { table: orders, columns: [id], where: { column: status, in: [paid, delivered] } }
        columns:
          - { name: id, mode: counter }
          - { name: number, mode: counter, format: INV-%06d, unique: true }
          - { name: order_id, unique: true, shuffleQuality: noop }
          - {
              name: net,
              type: "numeric(10,2)",
              valuesRange: [5, 2000],
              step: 0.01,
              distribution: { kind: lognormal, median: 70 },
            }
          - { name: tax, type: "numeric(10,2)", expr: net * 0.2 }
          - { name: total, type: "numeric(10,2)", expr: net + tax }
          - { name: issued_at, after: order.paid_at, within: 10 minutes }
          - { name: due_on, type: date, expr: issued_at + interval '30 days' }

      - name: shipments
        size: 48500
        foreignKeys:
          - columns: [order_id]
            references: { table: orders, columns: [id], where: { column: status, in: [delivered] } }
        checks: [{ sql: delivered_at > shipped_at }]
        columns:
          - { name: id, mode: counter }
          - { name: order_id, unique: true, shuffleQuality: noop }
          - { name: carrier, values: [Kestrel Freight, Northstar Post, Summit Express], weights: [3, 5, 2] }
          - { name: tracking_code, valuesPattern: "[A-Z]{2}[0-9]{9}", unique: true }
          - { name: shipped_at, after: order.paid_at, within: 2 days }
          - { name: delivered_at, after: shipped_at, within: 5 days }
