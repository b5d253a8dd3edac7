# Scrapes `walldeskctl serve PROJECT --http 127.0.0.1:8080`. Merge it into your own prometheus.yml.
rule_files:
  - walldesk.rules.yml

scrape_configs:
  - job_name: walldesk
    scrape_interval: 15s
    static_configs:
      - targets: ["127.0.0.1:8080"]
    # A desk that listens beyond loopback needs its token:
    # authorization:
    #   credentials_file: /etc/prometheus/walldesk.token
