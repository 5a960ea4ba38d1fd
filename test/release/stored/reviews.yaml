seed: 3
schemas:
  - name: public
    tables:
      - name: reviews
        size: 1000
        columns:
          - { name: id, mode: counter }
          - { name: rating, values: [1, 3, 5] }
          - name: body
            llm: { model: small, prompt: "Write a {{ rating }}-star review.", pool: 12, system: Be brief., temperature: 0.5, cache: body.jsonl }
          - name: query
            llm: { model: small, kind: code, prompt: "Write SQL for {{ rating }} stars.", pool: 12, cache: query.jsonl }
          - name: summary
            llm:
              model: small
              kind: structured
              prompt: "Summarize: {{ body }}"
              pool: 12
              reuse: any
              cache: summary.jsonl
              schema: { type: object, properties: { words: { type: integer } }, required: [words] }
          - name: verdict
            llm: { model: large, kind: judge, prompt: "Judge: {{ body }}", rubric: { tone: Is it kind? }, pool: 12, reuse: any, cache: verdict.jsonl }
