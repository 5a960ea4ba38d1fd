# Visitors of a web site, their sessions, and what they do in them.
seed: 1
tableDefaults: { writeable: true }
schemas:
  - name: public
    tables:
      - name: visitors
        size: 100000
        primaryKey: [id]
        columns:
          - { name: id, valuesKind: ulid }
          - { name: country, type: text }
          - { name: locale, type: text }
          - { name: created_at, type: timestamptz }

      - name: sessions
        size: 500000
        foreignKeys:
          - { columns: [visitor_id], references: { table: visitors, columns: [id] } }
        checks: [{ sql: ended_at > started_at }]
        columns:
          - { name: id, mode: counter }
          - { name: visitor_id }
          - { name: device, values: [phone, desktop, tablet], weights: [6, 3, 1], baseColumn: visitor_id }
          - { name: ip, type: text, baseColumn: visitor_id }
          - { name: channel, values: [search, direct, social, email, ads], distribution: zipf }
          - { name: started_at, type: timestamptz, valuesRange: [now-90d, now-1h] }
          - { name: ended_at, after: started_at, within: 40 minutes }

      - name: events
        size: 10000000
        foreignKeys:
          - { columns: [session_id], references: { table: sessions, columns: [id] } }
        columns:
          - { name: id, mode: counter }
          - { name: session_id, distribution: exponential }
          - {
              name: name,
              mode: enum,
              values: [page_view, click, search, sign_up, purchase],
              weights: [60, 28, 9, 2, 1],
            }
          - { name: path, type: text, uniqueValues: 200 }
          - name: properties
            fields:
              load_ms: { valuesRange: [20, 5000], distribution: { kind: lognormal, median: 300, sigma: 0.6 } }
              variant: { values: [a, b] }
          - name: revenue
            type: numeric(8,2)
            nullRatio: 1
            when: [{ if: name = 'purchase', valuesRange: [9.99, 299.99], step: 5 }]
          - { name: occurred_at, after: session.started_at, within: 1 minute }
