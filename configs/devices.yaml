# Sensors at a few sites, and a billion of their readings.
seed: 1
tableDefaults: { writeable: true }
schemas:
  - name: public
    tables:
      - name: sites
        size: 20
        columns:
          - { name: id, mode: counter }
          - { name: name, valuesKind: label, suffix: " Plant" }
          - { name: country, type: text }
          - { name: city, type: text }

      - name: devices
        size: 5000
        foreignKeys:
          - { columns: [site_id], references: { table: sites, columns: [id] } }
        columns:
          - { name: id, mode: counter }
          - { name: site_id }
          - { name: serial, valuesRange: [0, 4503599627370495], format: "0x%013x", unique: true }
          - { name: maker, values: [Copperleaf, Ironwood, Meridian], weights: [5, 3, 2] }
          - name: model
            valuesBy:
              { column: maker, values: { Copperleaf: [CL-100, CL-200], Ironwood: [Probe 2, Probe 3], Meridian: [M1] } }
          - { name: firmware, type: text, uniqueValues: 6 }
          - { name: mac_address, type: text, unique: true }
          - { name: is_active, type: boolean }
          - { name: created_at, type: timestamptz }

      - name: readings
        size: 1000000000
        foreignKeys:
          - { columns: [device_id], references: { table: devices, columns: [id] } }
        columns:
          - { name: id, type: bigint, mode: counter }
          - { name: device_id }
          - { name: temperature, type: "numeric(4,1)" }
          - { name: humidity, valuesRange: [0, 100], distribution: { kind: beta, alpha: 5, beta: 4 } }
          - { name: battery, valuesRange: [1, 100], distribution: { kind: beta, alpha: 4, beta: 1.5 } }
          - { name: measured_at, type: timestamptz }
