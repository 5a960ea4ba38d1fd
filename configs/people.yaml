# A company's departments and its employees, each with a manager.
seed: 1
tableDefaults: { writeable: true }
schemas:
  - name: public
    tables:
      - name: departments
        size: 12
        columns:
          - { name: id, mode: counter }
          - { name: name, type: text, unique: true }
          - { name: budget, valuesRange: [500000, 20000000], step: 50000 }

      - name: employees
        size: 2000
        foreignKeys:
          - { columns: [department_id], references: { table: departments, columns: [id] } }
          - { columns: [manager_id], references: { table: employees, columns: [id] } }
        columns:
          - { name: id, mode: counter }
          - { name: first_name, type: text }
          - { name: last_name, type: text }
          - { name: email, type: text, unique: true }
          - { name: username, type: text, unique: true }
          - { name: phone, type: text }
          - { name: birth_date, valuesRange: [now-62y, now-28y], type: date }
          - { name: country, type: text }
          - { name: city, type: text }
          - { name: address, type: text }
          - { name: department_id, distribution: uniform }
          - { name: manager_id, nullable: true }
          - {
              name: level,
              mode: enum,
              values: [principal, senior, regular, junior],
              weights: [1, 25, 44, 30],
              shuffleQuality: noop,
            }
          - name: salary
            valuesRange: [35000, 55000]
            step: 500
            when:
              - { if: level = 'regular', valuesRange: [50000, 80000] }
              - { if: level = 'senior', valuesRange: [75000, 120000] }
              - { if: level = 'principal', valuesRange: [110000, 180000] }
          - { name: skills, type: "text[]", values: [budgeting, coaching, negotiation, planning, research, writing] }
          - { name: hired_on, type: date, valuesRange: [now-8y, now], shuffleQuality: noop }
