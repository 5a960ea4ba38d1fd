schemas:
  - name: sky
    tables:
      - name: planets
        size: 8
        columns:
          - { name: id, mode: counter }
          - { name: name, values: [Earth] }
