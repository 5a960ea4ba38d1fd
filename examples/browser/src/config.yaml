edition: 2
schemas:
  - name: public
    tables:
      - name: customers
        size: 200_000_000
        writeable: true
        columns:
          - { name: id, mode: counter }
          - { name: name, type: text }
          - { name: email, type: text }
          - { name: country, type: text }
          - { name: city, type: text }

      - name: orders
        size: 1_000_000_000
        writeable: true
        columns:
          - { name: id, mode: counter }
          - name: customer_id
            valuesForeignColumn: [customers, id]
          - { name: product_name, type: text }
          - { name: price, type: "numeric(8,2)" }
          - name: status
            values: [placed, paid, shipped]
            weights: [1, 2, 7]
          - { name: placed_at, type: timestamptz }
