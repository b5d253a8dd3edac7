#pragma once

#include "core/api/form.h"
#include "core/base/files.h"
#include "core/base/reply.h"
#include "core/base/result.h"
#include "core/model/controls/backup_difference.h"
#include "core/model/controls/control.h"
#include "core/model/controls/control_address.h"
#include "core/model/controls/part_address.h"
#include "core/model/controls/reading.h"
#include "core/model/controls/role.h"
#include "core/model/health/alarm.h"
#include "core/model/health/alarm_limits.h"
#include "core/model/health/health.h"
#include "core/model/health/history_trace.h"
#include "core/model/layout/cabinet_file.h"
#include "core/model/layout/drawing.h"
#include "core/model/layout/hung_cabinet.h"
#include "core/model/layout/layout_checks.h"
#include "core/model/layout/layout_file.h"
#include "core/model/layout/wall_survey.h"
#include "core/model/link/address.h"
#include "core/model/link/found_device.h"
#include "core/model/link/link_state.h"
#include "core/model/link/serial_port.h"
#include "core/model/show/activity.h"
#include "core/model/show/look.h"
#include "core/model/show/master_state.h"
#include "core/model/show/recall.h"
#include "core/model/show/screen_health.h"
#include "core/model/show/screen_info.h"
#include "core/model/show/screen_output.h"
#include "core/project/dmx_patch.h"
#include "core/project/project.h"
#include "core/project/scenes.h"
#include "core/project/schedule.h"
#include "core/project/sun.h"
#include "core/project/webhook_format.h"

namespace walldesk {

// The fields of the model's values, as far as they travel in commands and events.

// Results and files
WALLDESK_NAMES(ErrorKind, Refused, Usage, NoLink, NoAnswer, WrongDevice, Cancelled, Superseded, Storage, Resting)
WALLDESK_FORM(Error, kind, text)
WALLDESK_FORM(Progress, done, total, text)
WALLDESK_FORM(NamedFile, path, content)

// Controls
WALLDESK_NAMES(Axis, Sender, Port, Card, Function, Sensor, Layer, Output, Mode, PipMode, Screen)
WALLDESK_FORM(ControlAddress, key, at)
WALLDESK_FORM(Change, address, value)
WALLDESK_NAMES(Role, None, Level, Display, Gain, WhitePoint, TestPattern, Mapping, Source, Preview, Take, Switching,
               Preset, SavedPresets, Store, Rescan, FactoryReset, Gamma, GammaTables, LightSensor, DarkLux, BrightLux,
               DarkLevel, BrightLevel, LightSteps, OutputResolution, MosaicGrid, MosaicWall, MosaicScreen,
               MosaicCalculation, InputCrop, MainPicture, InsetPicture, PowerRelay, InsetMode)
WALLDESK_NAMES(Kind, Number, Switch, Choice, Rect, Size, Text, Action)
WALLDESK_NAMES(Page, Sources, Brightness, Color, Presets, Mosaic, Monitoring, Setup, Connection, Cabinets)
WALLDESK_FORM(Choice, value, label, detail, hasSignal)
WALLDESK_FORM(Range, min, max, step)
WALLDESK_FORM(Setting, key, value)
WALLDESK_FORM(Presentation, page, group, help, nameable, fileSuffix)
WALLDESK_FORM(DeviceSteps, count, lowest)
WALLDESK_FORM(WholeDeviceRule, defaultsToFirst, broadcasts)
WALLDESK_FORM(Polling, always, seldom, audited)
WALLDESK_FORM(WriteEffects, preconditions, danger, disturbsOthers, alsoChanges, needsStore, writesFlash, takesOutput,
              overwrites)
WALLDESK_FORM(Control, key, label, kind, role, live, presentation, range, unit, deviceSteps, choices, choicesAt, parts,
              rules, axes, wholeDevice, readable, writable, polling, effects, viewOf, restoreRank)
WALLDESK_NAMES(State, Unknown, Pending, Confirmed, Sent, Failed, Stale, Mixed, ByScreen)
WALLDESK_FORM(Reading, value, state, reason)
WALLDESK_FORM(BackupDifference, wanted, held, obstacle)

// Links
WALLDESK_NAMES(LinkKind, Serial, Tcp, Udp, Http, Https)
WALLDESK_FORM(Address, family, link, where, port, options)
WALLDESK_NAMES(LinkState, Disconnected, Connecting, Online, Unverified, Offline)
WALLDESK_FORM(LinkStatistics, requests, timeouts, roundTrip)
WALLDESK_FORM(DropOut, since, reason, until)
WALLDESK_FORM(SerialPort, name, description, identity)
WALLDESK_FORM(FoundDevice, address, description)

// Health
WALLDESK_FORM(CardId, sender, port, card)
WALLDESK_FORM(MonitorCard, temperature, humidity, smoke, fans, voltages, doorsOpen, model, firmware)
WALLDESK_FORM(Sensor, name, celsius, limit, isOnAChip)
WALLDESK_NAMES(Presence, Unknown, Online, Missing)
WALLDESK_FORM(Card, id, presence, temperature, voltage, humidity, bitErrors, monitor, onBackup, readAt, screen, sensors)
WALLDESK_NAMES(Redundancy, None, StandingBy, BothInUse, BackupFailed, PrimaryFailed, OnBackup, BothFailed)
WALLDESK_FORM(PanelCount, expected, online, faulty)
WALLDESK_NAMES(Alert::Kind, Own, Cabling)
WALLDESK_FORM(Alert, key, text, kind)
WALLDESK_NAMES(CableLoop::State, Closed, Open, Miswired)
WALLDESK_FORM(CableLoop, port, state)
WALLDESK_FORM(Sender, number, hasSignal, backupPorts, temperature, fans, voltage, portLinks, supplies, redundancy,
              sensors)
WALLDESK_FORM(Health, senders, cards, panels, alerts, loops, lux, ambientTemperature, ambientHumidity, readAt)
WALLDESK_FORM(Identity, model, firmware, assumed, serialNumber)
WALLDESK_NAMES(AlarmKind, Temperature, Voltage, Fan, Smoke, Door, Signal, Backup, Missing, Output, Differs, Dmx, Alert,
               Offline)
WALLDESK_FORM(Condition, key, kind, text, card)
WALLDESK_FORM(Alarm, device, condition, since, cleared, acknowledged)
WALLDESK_FORM(AlarmLimits, temperature, temperatureHysteresis, lowVoltage, highVoltage, voltageHysteresis, fan, delay,
              dimWhenHot)
WALLDESK_NAMES(Metric, Temperature, Voltage, BitErrors, AnswerTime, TimeAway)
WALLDESK_FORM(Series, device, card, metric)
WALLDESK_FORM(Bucket, start, min, max, sum, count)
WALLDESK_FORM(HistoryTrace, step, buckets)

// Layouts and cabinets
WALLDESK_FORM(LayoutFile::Screen, cabinets, blanks)
WALLDESK_FORM(LayoutFile, cabinets, screens, refusal)
WALLDESK_FORM(WallSurvey, refusal, senders, ports, portPixels, portCabinets, cabinets, layout, backups, input,
              storeTime, sendNotes, storeNotes)
WALLDESK_NAMES(SendState, None, HalfSent, Unfinished, Unstored)
WALLDESK_FORM(Drawing::Piece, place, card, isBlank, screen)
WALLDESK_NAMES(Force, No, Yes)
WALLDESK_FORM(CabinetKind, module, chip, scan, longChip, rowDecoder)
WALLDESK_FORM(CabinetFile, kind, size, level, card, chip, madeWith, firmware, records, recordCount)
WALLDESK_NAMES(Store, No, Yes)
WALLDESK_FORM(CabinetComparison, cabinets, odd)
WALLDESK_FORM(HungCabinet, id, place, source, showsNumbers, showsPattern, isGarbled)

// The show
WALLDESK_FORM(ScreenInfo, id, name, deviceId, parts, groups, declared)
WALLDESK_FORM(Movement, by, within)
WALLDESK_NAMES(OutputStatus::Following, Yes, Excepted, Dimmed, Moving, NotYet, No)
WALLDESK_FORM(OutputStatus, screen, following, problem, difference, canBeResynced, awaitsTrims, canBecomeTrims)
WALLDESK_NAMES(OutputCondition, Disconnected, Offline, Connecting, Black, NotFollowing, Excepted, Dimmed, Mixed,
               TestPattern, Mapping, Frozen, NoSignal, Moving)
WALLDESK_NAMES(Remedy, None, Resync, Resume, SetLevel, ApplyTrims)
WALLDESK_NAMES(CeilingSource, Project, Schedule, Heat)
WALLDESK_FORM(Ceiling, percent, source, nits)
WALLDESK_FORM(ScreenOutput, conditions, level, levelUnit, display, levelBeforeMaster, complaint, remedy, ceiling,
              isAtCeiling)
WALLDESK_FORM(MasterState, master, blackout, freeze)
WALLDESK_FORM(LiveChange, device, key, values, screen)
WALLDESK_FORM(Recall, title, results, standing, start, fade)
WALLDESK_NAMES(Severity, Note, Problem)
WALLDESK_FORM(Activity, time, device, text, severity, topic)

// The project
WALLDESK_FORM(GeoPosition, latitude, longitude)
WALLDESK_NAMES(SunEvent, Rise, Set)
WALLDESK_FORM(CalendarDay, year, month, day)
WALLDESK_FORM(DateRange, first, last)
WALLDESK_FORM(ScheduleEntry, days, sun, time, scene, target, brightness, dates, fade, ceiling, set, raw)
WALLDESK_FORM(LightRule, sensor, target, darkLux, brightLux, darkLevel, brightLevel, smoothing, fallback)
WALLDESK_FORM(Schedule, entries, place, timeZone, light, raw)
WALLDESK_FORM(DmxAddress, universe, channel)
WALLDESK_FORM(DmxEntry, address, target, key, raw)
WALLDESK_NAMES(WebhookFormat, Json, Slack, Teams, Discord, GoogleChat, Ntfy)
WALLDESK_NAMES(Keeping, WhileScheduled, Always, Never)
WALLDESK_FORM(Trim, at, brightness, red, green, blue, raw)
WALLDESK_FORM(DeviceEntry, name, address, white, labels, chainEnds, layout, keep, ceiling, trims, raw)
WALLDESK_FORM(ScreenEntry, name, device, parts, ceiling, raw)
WALLDESK_FORM(Group, name, devices, raw)
WALLDESK_FORM(Scene, name, values, fade, color, raw)
WALLDESK_FORM(Project, devices, screens, groups, scenes, schedule, limits, webhook, webhookFormat, dmx, raw)
WALLDESK_FORM(SceneUpdate, scene, unknown)
WALLDESK_EMPTY_FORM(Done)

} // namespace walldesk
