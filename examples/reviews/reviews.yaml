edition: 2
seed: 1
schemas:
  - name: public
    tables:
      - name: products
        dataset: { path: products.csv }
        primaryKey: [sku]
        columns:
          - { name: in_stock, valuesRange: [0, 200] }
      - name: reviews
        size: 10_000
        columns:
          - { name: id, mode: counter }
          - { name: product_sku, valuesForeignColumn: [products, sku] }
          - { name: author, valuesKind: fullName }
          - { name: rating, values: [1, 2, 3, 4, 5], weights: [1, 1, 2, 4, 5] }
          - { name: weeks, valuesRange: [2, 30] }
          - name: body
            template: >-
              I have had the {{ products.name }} for {{ weeks }} weeks.
              {% if rating >= 4 %}The {{ products.feature }} alone is worth it.
              {%- else %}At ${{ products.price }}, I expected a better {{ products.category }}.{% endif %}
          - { name: is_short, validate: { check: length(body) <= 100 } }
export:
  processors:
    - tables: [reviews]
      schemaTransform:
        name: chat
        template:
          messages:
            - { role: user, content: "How many stars is this? {{ body }}" }
            - { role: assistant, content: "{{ rating }} of 5" }
          id: "{{ id }}"
    - dropColumns: [weeks]
