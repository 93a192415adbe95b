rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: exempt
    comment: Nothing is polled. Zones follow state changes and judge them every five minutes.
  brands:
    status: done
    comment: The icon is in brand/, which Home Assistant 2026.2 does not read yet.
  common-modules:
    status: done
    comment: The base entities are in entity.py. Results are pushed, so there is no coordinator.
  config-flow-test-coverage:
    status: done
    comment: scripts/test fails below 100 % of the lines of any flow.
  config-flow: done
  dependency-transparency:
    status: done
    comment: The requirements are numpy and scipy. The engine ships inside the integration.
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: There are no conditions of its own.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers:
    status: exempt
    comment: There are no triggers of its own. Automations use its entities and its events.
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure:
    status: done
    comment: Each chosen entity is read, and each zone is built, before anything is stored.
  test-before-setup:
    status: exempt
    comment: |
      There is nothing to connect to. A source that is missing at the start may come later, so it
      is reported in Repairs and does not hold up the other zones.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable:
    status: done
    comment: |
      The event entity stays available, because a return from unavailable would look like its last
      event again.
  integration-owner:
    status: todo
    comment: Whoever publishes the repository enters their name under codeowners in manifest.json.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow:
    status: exempt
    comment: There are no credentials.
  test-coverage:
    status: done
    comment: scripts/test fails below 95 % of the lines of any module, or of any part of the engine.

  # Gold
  devices:
    status: done
    comment: Each zone is a device. The entities of the whole building belong to none.
  diagnostics: done
  discovery-update-info:
    status: exempt
    comment: There is no network address. Renamed source entities are followed.
  discovery:
    status: exempt
    comment: There is no device to discover. The config flow proposes rooms from the registries.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: done
    comment: A zone that is added gets its device at once. New rooms are offered, not added unasked.
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations:
    status: done
    comment: |
      Where an error quotes the engine or the operating system, that detail is in English.
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: done
    comment: A zone's device goes with its subentry, and an entity with the signal that it needs.

  # Platinum
  async-dependency:
    status: exempt
    comment: numpy and scipy do no I/O. All computation runs in an executor.
  inject-websession:
    status: exempt
    comment: There are no web requests.
  strict-typing: done
