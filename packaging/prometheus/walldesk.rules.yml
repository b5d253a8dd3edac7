# Examples. The limits are WallDesk's defaults; to follow the project's own instead, alert on walldesk_alarms.
groups:
  - name: walldesk
    rules:
      - alert: WallDeskDown
        expr: up{job="walldesk"} == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "WallDesk at {{ $labels.instance }} does not answer"}
      - alert: WallDeviceOffline
        expr: walldesk_device_up == 0
        for: 1m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.device }} is offline"}
      - alert: WallNoSignal
        expr: walldesk_dvi_signal == 0
        for: 30s
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.device }} has no input signal"}
      - alert: WallCabinetsDark
        # One alert for a cable, however many cabinets hang on it.
        expr: count without (card) (walldesk_card_up == 0)
        for: 1m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.device }}, port {{ $labels.port }}: {{ $value }} cabinets dark"}
      - alert: WallSmoke
        expr: walldesk_monitor_smoke == 1
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.device }}, port {{ $labels.port }}, cabinet {{ $labels.card }}: smoke"}
      - alert: WallHot
        expr: max without (sender, port, card) (walldesk_card_temperature_celsius) >= 65
        for: 2m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.device }} has a cabinet at {{ $value }} °C"}
      - alert: WallSupplyOrFan
        expr: walldesk_alarms{kind=~"voltage|fan"} > 0
        for: 2m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.device }} has a {{ $labels.kind }} alarm"}
      - alert: WallOnBackup
        expr: count without (port, card) (walldesk_card_on_backup)
        for: 1m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.device }} runs {{ $value }} cabinets on the backup line"}
      - alert: WallReadingsOld
        expr: time() - walldesk_sweep_timestamp_seconds > 300
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.device }} has given no readings for five minutes"}
