<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>walldesk::Alarms</name>
    <message>
        <source>Offline: %1</source>
        <translation>Offline: %1</translation>
    </message>
</context>
<context>
    <name>walldesk::CabinetsPage</name>
    <message>
        <source>Compare the cabinets</source>
        <translation>Kabinette vergleichen</translation>
    </message>
    <message>
        <source>Comparing only reads. It marks the cabinets whose configuration differs from their neighbours&apos;.</source>
        <translation>Der Vergleich liest nur. Er markiert Kabinette, deren Konfiguration von der ihrer Nachbarn abweicht.</translation>
    </message>
    <message>
        <source>Open a cabinet file…</source>
        <translation>Kabinettdatei öffnen…</translation>
    </message>
    <message>
        <source>The demo&apos;s</source>
        <translation>Die der Demo</translation>
    </message>
    <message>
        <source>The simulated cabinets&apos; own</source>
        <translation>Die der simulierten Kabinette</translation>
    </message>
    <message>
        <source>The cabinet&apos;s maker gives an .rcfgx file. Opening it sends nothing.</source>
        <translation>Der Hersteller des Kabinetts liefert eine .rcfgx-Datei. Das Öffnen sendet nichts.</translation>
    </message>
    <message>
        <source>Send to</source>
        <translation>Senden an</translation>
    </message>
    <message>
        <source>The selected cabinet</source>
        <translation>Das gewählte Kabinett</translation>
    </message>
    <message>
        <source>The selected cabinet&apos;s port</source>
        <translation>Port des gewählten Kabinetts</translation>
    </message>
    <message>
        <source>The whole wall</source>
        <translation>Die ganze Wand</translation>
    </message>
    <message>
        <source>Then store it</source>
        <translation>Danach speichern</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>Senden…</translation>
    </message>
    <message>
        <source>Send the cabinet file</source>
        <translation>Kabinettdatei senden</translation>
    </message>
    <message>
        <source>Replace the selected cabinet…</source>
        <translation>Gewähltes Kabinett ersetzen…</translation>
    </message>
    <message>
        <source>After swapping it: sends the file, gives it its size and its screen&apos;s levels, and stores that.</source>
        <translation>Nach dem Tausch: sendet die Datei, gibt ihm seine Größe und die Pegel seines Screens und speichert das.</translation>
    </message>
    <message>
        <source>The simulated wall</source>
        <translation>Die simulierte Wand</translation>
    </message>
    <message>
        <source>Open a cabinet file</source>
        <translation>Kabinettdatei öffnen</translation>
    </message>
    <message>
        <source>Cabinet files</source>
        <translation>Kabinettdateien</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>%1 ersetzen</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>It is then stored, after which no power cycle brings that back.</source>
        <translation>Danach wird gespeichert; dann bringt auch Aus- und Einschalten das nicht zurück.</translation>
    </message>
    <message>
        <source>The file was sent and stored.</source>
        <translation>Die Datei wurde gesendet und gespeichert.</translation>
    </message>
    <message>
        <source>The file was sent. Until it is stored, a power cycle brings back what the cabinets had.</source>
        <translation>Die Datei wurde gesendet. Bis zum Speichern bringt Aus- und Einschalten den alten Stand der Kabinette zurück.</translation>
    </message>
    <message>
        <source>All %1 cabinets have the configuration of their neighbours.</source>
        <translation>Alle %1 Kabinette haben die Konfiguration ihrer Nachbarn.</translation>
    </message>
</context>
<context>
    <name>walldesk::Canvas</name>
    <message>
        <source>Layout canvas</source>
        <translation>Layoutfläche</translation>
    </message>
    <message>
        <source>Arrow keys move, with Ctrl resize, with Shift by 16. Space selects the next. Alt turns snapping off.</source>
        <translation>Pfeiltasten verschieben, mit Strg ändern sie die Größe, mit Umschalt um 16. Die Leertaste wählt das nächste. Alt schaltet das Einrasten aus.</translation>
    </message>
</context>
<context>
    <name>walldesk::CardControls</name>
    <message>
        <source>Cannot go black or freeze</source>
        <translation>Kein Schwarz, kein Standbild</translation>
    </message>
    <message>
        <source>The input has a signal</source>
        <translation>Der Eingang hat ein Signal</translation>
    </message>
    <message>
        <source>The input has no signal</source>
        <translation>Der Eingang hat kein Signal</translation>
    </message>
</context>
<context>
    <name>walldesk::CardDetails</name>
    <message>
        <source>History of</source>
        <translation>Verlauf von</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Whole device</source>
        <translation>Ganzes Gerät</translation>
    </message>
    <message>
        <source>Since %1: %2</source>
        <translation>Seit %1: %2</translation>
    </message>
    <message>
        <source>Stop flashing</source>
        <translation>Blinken beenden</translation>
    </message>
    <message>
        <source>Flash on the wall</source>
        <translation>Auf der Wand blinken</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Abgleich</translation>
    </message>
</context>
<context>
    <name>walldesk::CardTable</name>
    <message>
        <source>Cabinet</source>
        <translation>Kabinett</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
</context>
<context>
    <name>walldesk::ChoiceRow</name>
    <message>
        <source>All choices for %1</source>
        <translation>Ganze Auswahl für %1</translation>
    </message>
</context>
<context>
    <name>walldesk::Connection</name>
    <message>
        <source>The device is released. Press Connect to take it back.</source>
        <translation>Das Gerät ist freigegeben. Mit „Verbinden“ holen Sie es zurück.</translation>
    </message>
    <message>
        <source>Another program keeps taking this device.</source>
        <translation>Ein anderes Programm übernimmt dieses Gerät immer wieder.</translation>
    </message>
    <message>
        <source>Close it, then press Connect.</source>
        <translation>Schließen Sie es und drücken Sie „Verbinden“.</translation>
    </message>
</context>
<context>
    <name>walldesk::ConnectionPage</name>
    <message>
        <source>Start from</source>
        <translation>Beginnen mit</translation>
    </message>
    <message>
        <source>Columns and rows…</source>
        <translation>Spalten und Zeilen…</translation>
    </message>
    <message>
        <source>What the wall holds</source>
        <translation>Dem Stand der Wand</translation>
    </message>
    <message>
        <source>A layout file…</source>
        <translation>Einer Layoutdatei…</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>More cabinets, of any size; also another screen.</source>
        <translation>Weitere Kabinette jeder Größe; auch ein weiterer Screen.</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>Draw the cable of</source>
        <translation>Kabel von</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Cabling sheet as PDF…</source>
        <translation>Kabelplan als PDF…</translation>
    </message>
    <message>
        <source>Save the cabling sheet</source>
        <translation>Kabelplan speichern</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>PDF-Dateien</translation>
    </message>
    <message>
        <source>Layout as text…</source>
        <translation>Layout als Text…</translation>
    </message>
    <message>
        <source>Save the layout</source>
        <translation>Layout speichern</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>CSV-Dateien</translation>
    </message>
    <message>
        <source>The simulated wall</source>
        <translation>Die simulierte Wand</translation>
    </message>
    <message>
        <source>The sender holds no layout. Start from columns and rows, or from a file.</source>
        <translation>Der Sender hat kein Layout. Beginnen Sie mit Spalten und Zeilen oder mit einer Datei.</translation>
    </message>
    <message>
        <source>Import a layout</source>
        <translation>Anordnung importieren</translation>
    </message>
    <message>
        <source>NovaLCT screen files</source>
        <translation>NovaLCT-Bildschirmdateien</translation>
    </message>
    <message>
        <source>A drawing holds at most %1 cabinets.</source>
        <translation>Eine Zeichnung fasst höchstens %1 Kabinette.</translation>
    </message>
    <message>
        <source>Screen connection</source>
        <translation>Verkabelung</translation>
    </message>
    <message>
        <source>What the wall holds appears here once it has been read.</source>
        <translation>Der Stand der Wand erscheint hier, sobald er gelesen ist.</translation>
    </message>
    <message>
        <source>Every cabinet is drawn, answers and fits.</source>
        <translation>Jedes Kabinett ist gezeichnet, antwortet und passt.</translation>
    </message>
    <message>
        <source>%1: %2 drawn, %3 answer, load %4 %</source>
        <translation>%1: %2 gezeichnet, %3 antworten, Last %4 %</translation>
    </message>
    <message numerus="yes">
        <source>The drawing is empty, and the wall holds a layout of %n cabinet(s). To see it, start from what the wall holds.</source>
        <translation>
            <numerusform>Die Zeichnung ist leer, und die Wand hat eine Anordnung mit %n Kabinett. Um sie zu sehen, beginnen Sie mit dem, was die Wand hat.</numerusform>
            <numerusform>Die Zeichnung ist leer, und die Wand hat eine Anordnung mit %n Kabinetten. Um sie zu sehen, beginnen Sie mit dem, was die Wand hat.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>walldesk::ControlSet</name>
    <message>
        <source>&quot;%1&quot; has been removed.</source>
        <translation>„%1“ wurde entfernt.</translation>
    </message>
</context>
<context>
    <name>walldesk::ControlSetView</name>
    <message>
        <source>Not stored yet: store to flash</source>
        <translation>Noch nicht gesichert: in Flash speichern</translation>
    </message>
    <message>
        <source>Store to flash</source>
        <translation>In Flash speichern</translation>
    </message>
    <message>
        <source>Until then, the cabinets forget the changes when their power goes.</source>
        <translation>Bis dahin vergessen die Kabinette die Änderungen, wenn der Strom ausfällt.</translation>
    </message>
    <message>
        <source>Release frees the device for the vendor&apos;s tool. Connect takes it back.</source>
        <translation>„Freigeben“ überlässt das Gerät dem Herstellerprogramm. „Verbinden“ holt es zurück.</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Colour temperature</source>
        <translation>Farbtemperatur</translation>
    </message>
    <message>
        <source>User modes</source>
        <translation>Benutzermodi</translation>
    </message>
    <message>
        <source>Mosaic layout</source>
        <translation>Mosaiklayout</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translation>Überwachung</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Einrichtung</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Group: %1</source>
        <translation>Gruppe: %1</translation>
    </message>
    <message>
        <source>Commands do not reach: %1</source>
        <translation>Befehle erreichen nicht: %1</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>Released for another program. Connect takes it back.</source>
        <translation>Für ein anderes Programm freigegeben. „Verbinden“ holt es zurück.</translation>
    </message>
    <message>
        <source>%1 WallDesk keeps trying.</source>
        <translation>%1 WallDesk versucht es weiter.</translation>
    </message>
    <message>
        <source>signal present</source>
        <translation>Signal liegt an</translation>
    </message>
    <message>
        <source>no signal</source>
        <translation>kein Signal</translation>
    </message>
    <message>
        <source>Screen connection</source>
        <translation>Verkabelung</translation>
    </message>
    <message>
        <source>Cabinet files</source>
        <translation>Kabinettdateien</translation>
    </message>
    <message>
        <source>Turn into trims…</source>
        <translation>Als Abgleich übernehmen…</translation>
    </message>
    <message>
        <source>Some cabinets are darker than the others. As trims, they stay so at every level.</source>
        <translation>Einige Kabinette sind dunkler als die anderen. Als Abgleich bleiben sie das bei jedem Pegel.</translation>
    </message>
</context>
<context>
    <name>walldesk::ControlTable</name>
    <message>
        <source>Approximate: worked out as red, green and blue gains from the wall&apos;s own white.</source>
        <translation>Näherung: als Rot-, Grün- und Blauverstärkung aus dem Eigenweiß der Wand berechnet.</translation>
    </message>
</context>
<context>
    <name>walldesk::ControlWriter</name>
    <message>
        <source>Its front panel or another program may be overriding it.</source>
        <translation>Sein Bedienfeld oder ein anderes Programm überschreibt den Wert vielleicht.</translation>
    </message>
    <message>
        <source>The device took %1 but reads back %2. %3</source>
        <translation>Das Gerät hat %1 angenommen, meldet aber %2. %3</translation>
    </message>
</context>
<context>
    <name>walldesk::CueEditor</name>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
</context>
<context>
    <name>walldesk::CueHeader</name>
    <message>
        <source>on</source>
        <translation>aktiv</translation>
    </message>
    <message>
        <source>next</source>
        <translation>als Nächstes</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
</context>
<context>
    <name>walldesk::CueList</name>
    <message>
        <source>GO came twice in a moment, and counts once.</source>
        <translation>GO kam zweimal kurz hintereinander und zählt einmal.</translation>
    </message>
    <message>
        <source>There is no next scene. Recall one by its name.</source>
        <translation>Es gibt keine nächste Szene. Rufen Sie eine mit ihrem Namen ab.</translation>
    </message>
</context>
<context>
    <name>walldesk::CueModel</name>
    <message>
        <source>Fade</source>
        <translation>Blende</translation>
    </message>
    <message>
        <source>A group</source>
        <translation>Eine Gruppe</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
</context>
<context>
    <name>walldesk::CueNameEditor</name>
    <message>
        <source>Name, colour and fade</source>
        <translation>Name, Farbe und Überblendung</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Blende</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Brightness and colour fade; the rest switches at once.</source>
        <translation>Helligkeit und Farbe blenden über; der Rest schaltet sofort.</translation>
    </message>
</context>
<context>
    <name>walldesk::CueTable</name>
    <message>
        <source>Cue list</source>
        <translation>Cue-Liste</translation>
    </message>
    <message>
        <source>A scene sets chosen controls of chosen screens with one press.</source>
        <translation>Eine Szene setzt gewählte Regler gewählter Wände mit einem Druck.</translation>
    </message>
    <message>
        <source>Set the screens as you want them, then press New scene.</source>
        <translation>Stellen Sie die Wände ein und drücken Sie dann Neue Szene.</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 verschieben</translation>
    </message>
</context>
<context>
    <name>walldesk::CueValuesEditor</name>
    <message>
        <source>An empty field is left to a group, or alone. Esc takes these edits back.</source>
        <translation>Leer: Gruppenwert oder unverändert. Esc nimmt die Änderungen zurück.</translation>
    </message>
    <message>
        <source>From the wall</source>
        <translation>Von der Wand</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Correct the scene &quot;%1&quot;. %2</source>
        <translation>Korrigieren Sie die Szene „%1“. %2</translation>
    </message>
</context>
<context>
    <name>walldesk::Demo</name>
    <message>
        <source>Pull the DVI cable</source>
        <translation>DVI-Kabel ziehen</translation>
    </message>
    <message>
        <source>Overheat a cabinet</source>
        <translation>Ein Kabinett überhitzen</translation>
    </message>
    <message>
        <source>Cut a chain</source>
        <translation>Eine Kette trennen</translation>
    </message>
    <message>
        <source>Stop a fan</source>
        <translation>Einen Lüfter anhalten</translation>
    </message>
    <message>
        <source>Spoil a data cable</source>
        <translation>Ein Datenkabel beschädigen</translation>
    </message>
    <message>
        <source>Unplug cabinets</source>
        <translation>Kabinette abstecken</translation>
    </message>
    <message>
        <source>Drop the link</source>
        <translation>Verbindung unterbrechen</translation>
    </message>
    <message>
        <source>Cut a chain that has a backup line</source>
        <translation>Eine Kette mit Ersatzleitung trennen</translation>
    </message>
    <message>
        <source>Power-cycle the wall</source>
        <translation>Wand aus- und einschalten</translation>
    </message>
    <message>
        <source>Power-cycle one cabinet</source>
        <translation>Ein Kabinett aus- und einschalten</translation>
    </message>
    <message>
        <source>Swap in a spare cabinet</source>
        <translation>Ersatzkabinett einsetzen</translation>
    </message>
    <message>
        <source>Break a cable loop</source>
        <translation>Eine Kabelschleife unterbrechen</translation>
    </message>
</context>
<context>
    <name>walldesk::Device</name>
    <message>
        <source>This %1 has no &quot;%2&quot;. `walldeskctl describe` lists what it has.</source>
        <translation>Dieses Gerät (%1) hat kein „%2“. `walldeskctl describe` zeigt, was es hat.</translation>
    </message>
    <message>
        <source>%1 cannot be aimed at a %2.</source>
        <translation>%1 lässt sich nicht auf %2 eingrenzen.</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation>%1 kann nur gelesen werden.</translation>
    </message>
    <message>
        <source>The device is not connected yet.</source>
        <translation>Das Gerät ist noch nicht verbunden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not have the same number on every screen. Set each screen by itself.</source>
        <translation>„%1“ hat nicht auf jeder Wand dieselbe Nummer. Stellen Sie jede Wand einzeln ein.</translation>
    </message>
    <message>
        <source>WallDesk cannot set up the cabinets of this device. Use the vendor&apos;s tool.</source>
        <translation>WallDesk kann die Kabinette dieses Geräts nicht einrichten. Verwenden Sie das Programm des Herstellers.</translation>
    </message>
</context>
<context>
    <name>walldesk::DeviceDialog</name>
    <message>
        <source>Add a device</source>
        <translation>Gerät hinzufügen</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Such as &quot;Stage left&quot;</source>
        <translation>Etwa „Bühne links“</translation>
    </message>
    <message>
        <source>IP address or host name</source>
        <translation>IP-Adresse oder Hostname</translation>
    </message>
    <message>
        <source>No port found: plug the adapter in, or type its name</source>
        <translation>Kein Anschluss gefunden: Adapter einstecken oder Namen eingeben</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Make</source>
        <translation>Fabrikat</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serieller Anschluss</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>White of the wall</source>
        <translation>Weiß der Wand</translation>
    </message>
    <message>
        <source>The colour temperature that the wall shows with all three gains full.</source>
        <translation>Die Farbtemperatur der Wand, wenn alle drei Verstärkungen voll sind.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Test the connection</source>
        <translation>Verbindung testen</translation>
    </message>
    <message>
        <source>It answers.</source>
        <translation>Es antwortet.</translation>
    </message>
    <message>
        <source>The link is open. This protocol has no harmless question, so the first command will tell.</source>
        <translation>Die Verbindung steht. Dieses Protokoll kennt keine harmlose Abfrage; erst der erste Befehl bringt Gewissheit.</translation>
    </message>
    <message>
        <source>Asking the device, with reads only…</source>
        <translation>Das Gerät wird abgefragt, nur lesend…</translation>
    </message>
    <message>
        <source>While the schedule is armed</source>
        <translation>Solange der Zeitplan aktiv ist</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>Only for the master, blackout, freeze and ceilings</source>
        <translation>Nur für Master, Blackout, Standbild und Obergrenzen</translation>
    </message>
    <message>
        <source>When WallDesk puts back what restarts or is changed elsewhere.</source>
        <translation>Wann WallDesk zurücksetzt, was neu startet oder anderswo geändert wird.</translation>
    </message>
    <message>
        <source>Keep its values</source>
        <translation>Werte halten</translation>
    </message>
</context>
<context>
    <name>walldesk::DeviceList</name>
    <message>
        <source>Devices and pages</source>
        <translation>Geräte und Seiten</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Szenen</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Zeitplan</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
</context>
<context>
    <name>walldesk::DeviceOutput</name>
    <message>
        <source>Cannot go black, so it dims to its lowest step.</source>
        <translation>Kann nicht schwarz werden und dimmt daher auf die niedrigste Stufe.</translation>
    </message>
    <message>
        <source>Cannot freeze, so its picture keeps moving.</source>
        <translation>Kann kein Standbild zeigen; das Bild läuft weiter.</translation>
    </message>
    <message>
        <source>The unit has changed: another one answers at this address. Its levels are taken as they are found, under the master, blackout and ceiling.</source>
        <translation>Das Gerät wurde getauscht: Unter dieser Adresse antwortet ein anderes. Seine Pegel werden übernommen, unter Master, Blackout und Obergrenze.</translation>
    </message>
    <message>
        <source>A brightness of %1 is above this wall&apos;s ceiling of %2 %. Raise the ceiling first.</source>
        <translation>Eine Helligkeit von %1 liegt über der Obergrenze dieser Wand von %2 %. Erhöhen Sie zuerst die Obergrenze.</translation>
    </message>
</context>
<context>
    <name>walldesk::DmxInput</name>
    <message>
        <source>%1 needs an IPv4 address.</source>
        <translation>%1 braucht eine IPv4-Adresse.</translation>
    </message>
    <message>
        <source>Cannot receive the multicast of universe %1 on %2. Patch fewer universes, or have the lighting desk send to this computer&apos;s address.</source>
        <translation>Der Multicast von Universum %1 ist auf %2 nicht zu empfangen. Patchen Sie weniger Universen, oder lassen Sie das Lichtpult an die Adresse dieses Computers senden.</translation>
    </message>
    <message>
        <source>Universe %1 has stopped; the last look stays. Check the lighting desk and its network.</source>
        <translation>Universum %1 ist ausgefallen; der letzte Stand bleibt. Prüfen Sie das Lichtpult und sein Netzwerk.</translation>
    </message>
    <message>
        <source>Universe %1 has too many sources, so %2 is ignored.</source>
        <translation>Universum %1 hat zu viele Quellen; %2 wird ignoriert.</translation>
    </message>
    <message>
        <source>Universe %1: a frame from %2 was dropped, because its sequence number is behind that of the frame before. Unless the sender has just restarted, check the network.</source>
        <translation>Universum %1: Ein Frame von %2 wurde verworfen, weil seine Sequenznummer hinter der des vorigen liegt. Prüfen Sie das Netzwerk, falls der Absender nicht gerade neu gestartet ist.</translation>
    </message>
    <message>
        <source>Universe %1: frames from %2 are dropped, because they are marked as a preview. Switch the sender to live output if they should act.</source>
        <translation>Universum %1: Frames von %2 werden verworfen, weil sie als Vorschau markiert sind. Stellen Sie den Absender auf Live-Ausgabe, wenn sie wirken sollen.</translation>
    </message>
</context>
<context>
    <name>walldesk::DmxPatchDialog</name>
    <message>
        <source>%1 takes a whole number.</source>
        <translation>%1 muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>Black from 128, and live below.</source>
        <translation>Schwarz ab 128, darunter live.</translation>
    </message>
    <message>
        <source>On from 128, and off below.</source>
        <translation>Ein ab 128, darunter aus.</translation>
    </message>
    <message>
        <source>Fires each time that the channel rises to 128 or more.</source>
        <translation>Löst jedes Mal aus, wenn der Kanal auf 128 oder mehr steigt.</translation>
    </message>
    <message>
        <source>0 to 255 gives %1 to %2.</source>
        <translation>0 bis 255 ergibt %1 bis %2.</translation>
    </message>
    <message>
        <source>1 is the first, 2 the second, and so on; 0 is none. It acts when the channel changes.</source>
        <translation>1 wählt den ersten Eintrag, 2 den zweiten und so weiter; 0 keinen. Es wirkt, wenn sich der Kanal ändert.</translation>
    </message>
    <message>
        <source>DMX patch</source>
        <translation>DMX-Patch</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>Gilt für</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>Ergibt</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>No channel is patched. Add one.</source>
        <translation>Kein Kanal ist gepatcht. Fügen Sie einen hinzu.</translation>
    </message>
    <message>
        <source>Universe</source>
        <translation>Universum</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>The universe is the number on the wire: Art-Net counts from 0, and sACN from 1.</source>
        <translation>Das Universum ist die Nummer auf der Leitung: Art-Net zählt ab 0, sACN ab 1.</translation>
    </message>
    <message>
        <source>Art-Net and sACN are off, so no level arrives. Switch one on under Show &gt; Remote control.</source>
        <translation>Art-Net und sACN sind aus, daher kommt kein Wert an. Schalten Sie eines unter Show &gt; Fernsteuerung ein.</translation>
    </message>
    <message>
        <source>Add a channel</source>
        <translation>Kanal hinzufügen</translation>
    </message>
    <message>
        <source>The whole show</source>
        <translation>Die ganze Show</translation>
    </message>
    <message>
        <source>A patch holds at most %1 channels.</source>
        <translation>Ein Patch fasst höchstens %1 Kanäle.</translation>
    </message>
    <message>
        <source>No stream</source>
        <translation>Kein Datenstrom</translation>
    </message>
</context>
<context>
    <name>walldesk::DrawingCanvas</name>
    <message>
        <source>Drawing</source>
        <translation>Zeichnung</translation>
    </message>
    <message>
        <source>Arrow keys go from cabinet to cabinet; with Shift they draw the cable or select more, and with Alt they move by a pixel. Space gives a cabinet the cable, and Delete takes it away. Plus and minus zoom, and 0 shows all.</source>
        <translation>Die Pfeiltasten gehen von Kabinett zu Kabinett; mit Umschalt zeichnen sie das Kabel oder wählen mehr, mit Alt verschieben sie um ein Pixel. Die Leertaste gibt einem Kabinett das Kabel, Entf nimmt es weg. Plus und Minus zoomen, 0 zeigt alles.</translation>
    </message>
    <message>
        <source>From the front: %1 × %2 at %3, %4</source>
        <translation>Von vorn: %1 × %2 bei %3, %4</translation>
    </message>
</context>
<context>
    <name>walldesk::Driver</name>
    <message>
        <source>This device holds no cabinet layout.</source>
        <translation>Dieses Gerät enthält keine Kabinettanordnung.</translation>
    </message>
</context>
<context>
    <name>walldesk::Editor</name>
    <message>
        <source>done</source>
        <translation>erledigt</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>kein Wert</translation>
    </message>
    <message>
        <source>This is the screen&apos;s own level. The show bar holds the wall at %1.</source>
        <translation>Dies ist der eigene Pegel der Wand. Die Showleiste hält sie bei %1.</translation>
    </message>
    <message>
        <source>own level</source>
        <translation>eigener Wert</translation>
    </message>
    <message>
        <source>draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>It is %1 now.</source>
        <translation>Jetzt gilt %1.</translation>
    </message>
    <message>
        <source>%1 was not sent, because its page changed meanwhile. Set it again.</source>
        <translation>%1 wurde nicht gesendet, weil sich die Seite inzwischen geändert hat. Stellen Sie es erneut ein.</translation>
    </message>
    <message>
        <source>This level returns when the ceiling rises.</source>
        <translation>Dieser Pegel kehrt zurück, wenn die Obergrenze steigt.</translation>
    </message>
</context>
<context>
    <name>walldesk::FieldEditor</name>
    <message>
        <source>Set</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 setzen</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Put back…</source>
        <translation>Zurückholen…</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>%1 exportieren</translation>
    </message>
    <message>
        <source>The device has not given a valid value, so there is nothing to export.</source>
        <translation>Das Gerät hat keinen gültigen Wert geliefert; es gibt nichts zu exportieren.</translation>
    </message>
    <message>
        <source>Put back %1</source>
        <translation>%1 zurückholen</translation>
    </message>
    <message>
        <source>WallDesk has not replaced them on this device, so there is no earlier copy.</source>
        <translation>WallDesk hat sie auf diesem Gerät nie ersetzt, daher gibt es keine frühere Kopie.</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopie</translation>
    </message>
    <message>
        <source>%1 (before the first change)</source>
        <translation>%1 (vor der ersten Änderung)</translation>
    </message>
    <message>
        <source>A copy was kept before each change. Choose the one to return to.</source>
        <translation>Vor jeder Änderung wurde eine Kopie aufbewahrt. Wählen Sie die gewünschte.</translation>
    </message>
    <message>
        <source>Set sends it, and Esc drops it.</source>
        <translation>Setzen sendet es, Esc verwirft es.</translation>
    </message>
</context>
<context>
    <name>walldesk::FindDialog</name>
    <message>
        <source>Find devices</source>
        <translation>Geräte suchen</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>Gefundene Geräte</translation>
    </message>
    <message>
        <source>Search the network</source>
        <translation>Im Netzwerk suchen</translation>
    </message>
    <message>
        <source>Probe the serial ports</source>
        <translation>Serielle Anschlüsse abfragen</translation>
    </message>
    <message>
        <source>The network search finds NovaStar controllers. The probe sends each make&apos;s reads to every free serial port, so unplug other serial equipment first.</source>
        <translation>Die Netzwerksuche findet NovaStar-Controller. Die Abfrage sendet die Lesebefehle aller Fabrikate an jeden freien seriellen Anschluss; stecken Sie andere serielle Geräte vorher ab.</translation>
    </message>
    <message>
        <source>Search first, then select a device.</source>
        <translation>Suchen Sie zuerst, und wählen Sie dann ein Gerät.</translation>
    </message>
    <message>
        <source>Nothing answered. Check power and cables, close the vendor&apos;s tool, or add the device by its address.</source>
        <translation>Nichts hat geantwortet. Prüfen Sie Strom und Kabel, schließen Sie das Herstellerprogramm oder fügen Sie das Gerät über seine Adresse hinzu.</translation>
    </message>
</context>
<context>
    <name>walldesk::GeometryEditor</name>
    <message>
        <source>Mode to edit</source>
        <translation>Zu bearbeitender Modus</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>source %1 × %2
from %3, %4</source>
        <translation>Quelle %1 × %2
ab %3, %4</translation>
    </message>
    <message>
        <source>%1 (on air)</source>
        <translation>%1 (auf Sendung)</translation>
    </message>
    <message>
        <source>The draft breaks a limit, so it cannot be applied.</source>
        <translation>Der Entwurf verletzt eine Grenze und lässt sich nicht anwenden.</translation>
    </message>
    <message>
        <source>Draft. Applying it puts %1 on air.</source>
        <translation>Entwurf. Beim Anwenden geht %1 auf Sendung.</translation>
    </message>
    <message>
        <source>Draft. Nothing is sent until you apply it.</source>
        <translation>Entwurf. Erst beim Anwenden wird gesendet.</translation>
    </message>
    <message>
        <source>Apply the layout</source>
        <translation>Layout anwenden</translation>
    </message>
    <message>
        <source>The processor writes only to the mode on air, so the wall will change to %1.</source>
        <translation>Der Prozessor schreibt nur in den gesendeten Modus; die Wand wechselt daher zu %1.</translation>
    </message>
    <message>
        <source>%1 is first set to %2, which the wall will show.</source>
        <translation>%1 wird zuerst auf %2 gesetzt; das ist auf der Wand zu sehen.</translation>
    </message>
    <message>
        <source>Read the layout</source>
        <translation>Layout lesen</translation>
    </message>
</context>
<context>
    <name>walldesk::GridEditor</name>
    <message>
        <source>Width of column %1</source>
        <translation>Breite von Spalte %1</translation>
    </message>
    <message>
        <source>Height of row %1</source>
        <translation>Höhe von Zeile %1</translation>
    </message>
    <message>
        <source>No layout is known for this mode: the processor tells it only for the mode on air. Pick one to begin.</source>
        <translation>Für diesen Modus ist kein Layout bekannt: Der Prozessor nennt es nur für den gesendeten Modus. Wählen Sie eines.</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>Outputs in a grid: pick its shape, then give the sizes. Fast mosaic 2 places each one freely.</source>
        <translation>Ausgänge im Raster: Form wählen, dann Größen angeben. Schnellmosaik 2 setzt jeden frei.</translation>
    </message>
</context>
<context>
    <name>walldesk::HealthMonitor</name>
    <message>
        <source>Alarm. %1</source>
        <translation>Alarm. %1</translation>
    </message>
    <message>
        <source>Alarm over. %1</source>
        <translation>Alarm vorbei. %1</translation>
    </message>
    <message>
        <source>The levels are saved again.</source>
        <translation>Die Pegel werden wieder gespeichert.</translation>
    </message>
</context>
<context>
    <name>walldesk::HealthPage</name>
    <message>
        <source>Copy as text</source>
        <translation>Als Text kopieren</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>On the second monitor, where there is one.</source>
        <translation>Auf dem zweiten Monitor, falls vorhanden.</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>There are no screens yet. Add a device in Setup mode.</source>
        <translation>Es gibt noch keine Wände. Fügen Sie im Einrichtungsmodus ein Gerät hinzu.</translation>
    </message>
    <message>
        <source>A click shows the cabinet on its map. A dash means that the device does not tell. Arrows give the degrees of the last ten minutes.</source>
        <translation>Ein Klick zeigt das Kabinett auf seiner Karte. Ein Strich heißt: Das Gerät meldet es nicht. Pfeile nennen die Grad der letzten zehn Minuten.</translation>
    </message>
    <message>
        <source>The venue&apos;s health is on the clipboard.</source>
        <translation>Der Zustand aller Wände ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Save a report…</source>
        <translation>Bericht speichern…</translation>
    </message>
</context>
<context>
    <name>walldesk::HealthWindow</name>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
</context>
<context>
    <name>walldesk::HeatCeilings</name>
    <message>
        <source>It is too hot, so its ceiling is %1 %.</source>
        <translation>Sie ist zu heiß, daher liegt ihre Obergrenze bei %1 %.</translation>
    </message>
    <message>
        <source>It has cooled down, so heat no longer limits its brightness.</source>
        <translation>Sie ist abgekühlt, daher begrenzt die Hitze ihre Helligkeit nicht mehr.</translation>
    </message>
</context>
<context>
    <name>walldesk::HttpLink</name>
    <message>
        <source>No web interface answers at %1: %2. Check the controller&apos;s address and the network.</source>
        <translation>Unter %1 antwortet keine Weboberfläche: %2. Prüfen Sie die Adresse des Controllers und das Netzwerk.</translation>
    </message>
    <message>
        <source>The device asks for a login. Name the user in its address, as in ?user=admin.</source>
        <translation>Das Gerät verlangt eine Anmeldung. Nennen Sie den Benutzer in seiner Adresse, etwa ?user=admin.</translation>
    </message>
    <message>
        <source>The device asks for the password of &quot;%1&quot;. Enter it in the window, or give it with --password-file or in WALLDESK_PASSWORD.</source>
        <translation>Das Gerät verlangt das Passwort von &quot;%1&quot;. Geben Sie es im Fenster ein, mit --password-file oder in WALLDESK_PASSWORD.</translation>
    </message>
    <message>
        <source>The device refused the password of &quot;%1&quot;. Check the user and the password.</source>
        <translation>Das Gerät lehnte das Passwort von &quot;%1&quot; ab. Prüfen Sie Benutzer und Passwort.</translation>
    </message>
    <message>
        <source>The device&apos;s certificate is not trusted, so nothing was sent.</source>
        <translation>Dem Zertifikat des Geräts wird nicht vertraut; es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>The device&apos;s certificate is not the one that you accepted, so nothing was sent. Another device may have its address.</source>
        <translation>Das Zertifikat des Geräts ist nicht das von Ihnen angenommene; es wurde nichts gesendet. Vielleicht hat ein anderes Gerät seine Adresse.</translation>
    </message>
    <message>
        <source>If it is the right one, accept it in the window, or with --trust %1</source>
        <translation>Ist es das richtige, nehmen Sie es im Fenster an, oder mit --trust %1</translation>
    </message>
</context>
<context>
    <name>walldesk::HttpServer</name>
    <message>
        <source>Beyond this computer, HTTP needs a token; a token has at least %1 characters.</source>
        <translation>Außerhalb dieses Computers braucht HTTP ein Token mit mindestens %1 Zeichen.</translation>
    </message>
    <message>
        <source>A token is one word of ASCII letters, digits and signs other than %.</source>
        <translation>Ein Token ist ein Wort aus ASCII-Buchstaben, Ziffern und Zeichen außer %.</translation>
    </message>
</context>
<context>
    <name>walldesk::Jobs</name>
    <message>
        <source>The earlier settings are kept in %1</source>
        <translation>Die früheren Einstellungen liegen in %1</translation>
    </message>
    <message>
        <source>The earlier layout is kept in %1</source>
        <translation>Das frühere Layout liegt in %1</translation>
    </message>
    <message>
        <source>The master, blackout or freeze came on before this had ended, so do it again.</source>
        <translation>Master, Blackout oder Standbild wurde vor dem Ende eingeschaltet. Wiederholen Sie den Vorgang.</translation>
    </message>
    <message>
        <source>It was stopped, because the master, blackout or freeze came on.</source>
        <translation>Der Vorgang wurde angehalten, weil Master, Blackout oder Standbild eingeschaltet wurde.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is being written to. Wait until that has ended.</source>
        <translation>Auf „%1“ wird gerade geschrieben. Warten Sie, bis das beendet ist.</translation>
    </message>
    <message>
        <source>WallDesk first finishes writing to &quot;%1&quot;. Keep its power on.</source>
        <translation>WallDesk beendet zuerst das Schreiben auf „%1“. Lassen Sie das Gerät eingeschaltet.</translation>
    </message>
    <message>
        <source>Writing to &quot;%1&quot; has failed.</source>
        <translation>Das Schreiben auf „%1“ ist fehlgeschlagen.</translation>
    </message>
</context>
<context>
    <name>walldesk::LayoutDialog</name>
    <message>
        <source>Lay out the map of %1</source>
        <translation>Plan von %1 anordnen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Read it from the device</source>
        <translation>Aus dem Gerät lesen</translation>
    </message>
    <message>
        <source>Import a NovaLCT file…</source>
        <translation>NovaLCT-Datei importieren…</translation>
    </message>
    <message>
        <source>Import a layout</source>
        <translation>Anordnung importieren</translation>
    </message>
    <message>
        <source>NovaLCT screen files</source>
        <translation>NovaLCT-Bildschirmdateien</translation>
    </message>
    <message>
        <source>One row for each port</source>
        <translation>Eine Zeile je Port</translation>
    </message>
    <message>
        <source>Drag a cabinet, or move it with Shift and the arrow keys. Two cabinets in one place swap. Only the map changes, never the wall.</source>
        <translation>Ziehen Sie ein Kabinett oder verschieben Sie es mit Umschalt und den Pfeiltasten. Zwei Kabinette am selben Platz tauschen. Nur der Plan ändert sich, nie die Wand.</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Unten rechts</translation>
    </message>
    <message>
        <source>Along rows</source>
        <translation>Zeilenweise</translation>
    </message>
    <message>
        <source>Along columns</source>
        <translation>Spaltenweise</translation>
    </message>
    <message>
        <source>Turns round at each end</source>
        <translation>Kehrt an jedem Ende um</translation>
    </message>
    <message>
        <source>Each port begins a new line</source>
        <translation>Jeder Port beginnt eine neue Reihe</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Cable enters</source>
        <translation>Kabel beginnt</translation>
    </message>
    <message>
        <source>Cable runs</source>
        <translation>Kabel läuft</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
</context>
<context>
    <name>walldesk::LayoutSender</name>
    <message>
        <source>Put back…</source>
        <translation>Zurückholen…</translation>
    </message>
    <message>
        <source>Store…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>Senden…</translation>
    </message>
    <message>
        <source>Send the layout</source>
        <translation>Layout senden</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>The picture is scrambled while it is sent. A copy of the present layout is kept first.</source>
        <translation>Während des Sendens ist das Bild durcheinander. Vorher wird das jetzige Layout gesichert.</translation>
    </message>
    <message>
        <source>Store the layout</source>
        <translation>Layout speichern</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>The drawing differs from the wall, and is not what is stored. Send it first if it should be.</source>
        <translation>Die Zeichnung weicht von der Wand ab und wird nicht gespeichert. Senden Sie sie zuerst, wenn sie gelten soll.</translation>
    </message>
    <message>
        <source>Put the earlier layout back</source>
        <translation>Früheres Layout wiederherstellen</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>Working with the wall…</source>
        <translation>Die Wand wird bearbeitet…</translation>
    </message>
    <message>
        <source>Sent and read back. Until it is stored, a power cycle brings the old layout back.</source>
        <translation>Gesendet und zurückgelesen. Bis zum Speichern bringt Aus- und Einschalten das alte Layout zurück.</translation>
    </message>
    <message>
        <source>The wall has this layout.</source>
        <translation>Die Wand hat dieses Layout.</translation>
    </message>
    <message>
        <source>Draft. Nothing is written until you send it.</source>
        <translation>Entwurf. Bis zum Senden wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Store it in spite of that</source>
        <translation>Trotzdem speichern</translation>
    </message>
    <message>
        <source>The wall does not hold the layout that was last sent. It may have lost power since.</source>
        <translation>Die Wand hat nicht die zuletzt gesendete Anordnung. Vielleicht war sie seitdem ohne Strom.</translation>
    </message>
    <message>
        <source>The drawing stays as it is.</source>
        <translation>Die Zeichnung bleibt, wie sie ist.</translation>
    </message>
    <message>
        <source>The last send broke off. Send the layout again.</source>
        <translation>Das letzte Senden brach ab. Senden Sie die Anordnung erneut.</translation>
    </message>
</context>
<context>
    <name>walldesk::LightFollower</name>
    <message>
        <source>The light sensor gives no reading, so the fall-back level is used.</source>
        <translation>Der Lichtsensor liefert keinen Messwert; der Ersatzpegel gilt.</translation>
    </message>
    <message>
        <source>The brightness does not follow the light sensor. %1</source>
        <translation>Die Helligkeit folgt dem Lichtsensor nicht. %1</translation>
    </message>
</context>
<context>
    <name>walldesk::LinkPage</name>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Seit</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>It has one input, and does not tell of it.</source>
        <translation>Es hat einen Eingang und meldet nichts darüber.</translation>
    </message>
    <message>
        <source>Drop-outs</source>
        <translation>Aussetzer</translation>
    </message>
    <message>
        <source>The link has not dropped since this project was opened.</source>
        <translation>Die Verbindung ist seit dem Öffnen des Projekts nicht abgerissen.</translation>
    </message>
    <message>
        <source>The link over time</source>
        <translation>Die Verbindung im Verlauf</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>Unbeantwortet</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>This protocol does not tell which inputs have a signal.</source>
        <translation>Dieses Protokoll meldet nicht, welche Eingänge ein Signal haben.</translation>
    </message>
</context>
<context>
    <name>walldesk::LogPanel</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Aktivität</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Seit</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Datenverkehr</translation>
    </message>
    <message>
        <source>Double-click an alarm to see it on the map.</source>
        <translation>Ein Doppelklick zeigt den Alarm auf dem Plan.</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>Alle quittieren</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>Alarm log…</source>
        <translation>Alarmprotokoll…</translation>
    </message>
    <message>
        <source>%1 (acknowledged)</source>
        <translation>%1 (quittiert)</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>Es ist noch nichts geschehen.</translation>
    </message>
    <message>
        <source>No alarm stands. Past ones are in the alarm log.</source>
        <translation>Kein Alarm steht an. Frühere stehen im Alarmprotokoll.</translation>
    </message>
</context>
<context>
    <name>walldesk::MainMenus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Open recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Demo ausprobieren</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Gerät</translation>
    </message>
    <message>
        <source>Add a device…</source>
        <translation>Gerät hinzufügen…</translation>
    </message>
    <message>
        <source>Find devices…</source>
        <translation>Geräte suchen…</translation>
    </message>
    <message>
        <source>New screen…</source>
        <translation>Neue Wand…</translation>
    </message>
    <message>
        <source>New group…</source>
        <translation>Neue Gruppe…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Alarm settings…</source>
        <translation>Alarmeinstellungen…</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Show</translation>
    </message>
    <message>
        <source>GO</source>
        <translation>GO</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Rückgängig: %1</translation>
    </message>
    <message>
        <source>Operate mode</source>
        <translation>Betriebsmodus</translation>
    </message>
    <message>
        <source>Setup mode</source>
        <translation>Einrichtungsmodus</translation>
    </message>
    <message>
        <source>PIN for Setup mode…</source>
        <translation>PIN für die Einrichtung…</translation>
    </message>
    <message>
        <source>Remote control…</source>
        <translation>Fernsteuerung…</translation>
    </message>
    <message>
        <source>DMX patch…</source>
        <translation>DMX-Patch…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>Health on its own screen</source>
        <translation>Zustand auf eigenem Bildschirm</translation>
    </message>
    <message>
        <source>Fit all cards on the Overview</source>
        <translation>Alle Karten in die Übersicht einpassen</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Dunkles Design</translation>
    </message>
    <message>
        <source>Light theme</source>
        <translation>Helles Design</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (maschinell übersetzt)</translation>
    </message>
    <message>
        <source>The language changes when WallDesk is started again.</source>
        <translation>Die Sprache wechselt beim nächsten Start von WallDesk.</translation>
    </message>
    <message>
        <source>De&amp;mo faults</source>
        <translation>De&amp;mo-Störungen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Save a support bundle…</source>
        <translation>Supportpaket speichern…</translation>
    </message>
    <message>
        <source>Save a support bundle</source>
        <translation>Supportpaket speichern</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>Textdateien</translation>
    </message>
    <message>
        <source>About WallDesk</source>
        <translation>Über WallDesk</translation>
    </message>
    <message>
        <source>A control panel for LED video walls, under the MIT licence. It is checked against the vendors&apos; documents and simulators, and not yet against hardware. Its translations are machine-made.</source>
        <translation>Ein Bedienpult für LED-Videowände unter der MIT-Lizenz. Es ist gegen die Herstellerdokumente und Simulatoren geprüft, noch nicht gegen Hardware. Die Übersetzungen sind maschinell erstellt.</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>Über Qt</translation>
    </message>
</context>
<context>
    <name>walldesk::MainWindow</name>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Setup mode</source>
        <translation>Einrichtungsmodus</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>That is not the PIN.</source>
        <translation>Das ist nicht die PIN.</translation>
    </message>
    <message>
        <source>PIN for Setup mode</source>
        <translation>PIN für die Einrichtung</translation>
    </message>
    <message>
        <source>It guards against accidents when leaving Operate mode. Leave it empty for none.</source>
        <translation>Sie schützt vor versehentlichem Verlassen des Betriebsmodus. Leer lassen für keine PIN.</translation>
    </message>
    <message>
        <source>Operate mode</source>
        <translation>Betriebsmodus</translation>
    </message>
    <message>
        <source>Operate mode keeps this project open. Press Setup, then open &quot;%1&quot; again.</source>
        <translation>Im Betriebsmodus bleibt dieses Projekt geöffnet. Drücken Sie Einrichtung und öffnen Sie „%1“ dann erneut.</translation>
    </message>
</context>
<context>
    <name>walldesk::MasterFade</name>
    <message>
        <source>A newer command took over.</source>
        <translation>Ein neuerer Befehl hat übernommen.</translation>
    </message>
</context>
<context>
    <name>walldesk::MasterSection</name>
    <message>
        <source>%1 is a setting of the device, not of a screen.</source>
        <translation>%1 ist eine Einstellung des Geräts, nicht einer Wand.</translation>
    </message>
    <message>
        <source>The device has been removed.</source>
        <translation>Das Gerät wurde entfernt.</translation>
    </message>
    <message>
        <source>The blackout stays: DMX does not end one that a person began.</source>
        <translation>Der Blackout bleibt: DMX beendet keinen, den eine Person begonnen hat.</translation>
    </message>
    <message>
        <source>The master, blackout or freeze is acting on this wall, so it does not show its own levels. Set the master to 100 % and end blackout and freeze first.</source>
        <translation>Master, Blackout oder Standbild wirkt auf diese Wand, deshalb zeigt sie nicht ihre eigenen Pegel. Stellen Sie zuerst den Master auf 100 % und beenden Sie Blackout und Standbild.</translation>
    </message>
    <message>
        <source>A ceiling holds this wall below its level, so it does not show that. Lower its brightness to the ceiling, or raise the ceiling, first.</source>
        <translation>Eine Obergrenze hält diese Wand unter ihrem Pegel. Senken Sie zuerst die Helligkeit auf die Obergrenze, oder erhöhen Sie diese.</translation>
    </message>
</context>
<context>
    <name>walldesk::MasterStrip</name>
    <message>
        <source>BLACKOUT</source>
        <translation>BLACKOUT</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Standbild</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>Scales every screen&apos;s own level. 100 % gives back the levels that were set.</source>
        <translation>Skaliert den eigenen Pegel jeder Wand. 100 % stellt die gesetzten Pegel wieder her.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>on</source>
        <translation>aktiv</translation>
    </message>
</context>
<context>
    <name>walldesk::MessageLine</name>
    <message>
        <source>blackout</source>
        <translation>Blackout</translation>
    </message>
    <message>
        <source>freeze</source>
        <translation>Standbild</translation>
    </message>
    <message>
        <source>master at %1 %</source>
        <translation>Master auf %1 %</translation>
    </message>
    <message>
        <source>own values that a wall is still owed</source>
        <translation>eigene Werte, die eine Wand noch zurückbekommen soll</translation>
    </message>
    <message>
        <source>From the last run: %1. Not every wall is known to show that, and nothing is sent until you choose.</source>
        <translation>Vom letzten Lauf: %1. Nicht jede Wand zeigt das nachweislich, und bis zu Ihrer Wahl wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Sends the hold to every wall again.</source>
        <translation>Sendet den Zustand erneut an jede Wand.</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Ends the hold. Walls that no longer show it stay as they are; the others get their own values back.</source>
        <translation>Beendet den Zustand. Wände, die ihn nicht mehr zeigen, bleiben, wie sie sind; die anderen erhalten ihre eigenen Werte zurück.</translation>
    </message>
    <message>
        <source>This project wants to post its alarms to %1. Nothing is sent until you allow it.</source>
        <translation>Dieses Projekt möchte seine Alarme an %1 senden. Ohne Ihre Erlaubnis wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Erlauben</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>walldesk::MonitoringPage</name>
    <message>
        <source>Colour the map by</source>
        <translation>Plan einfärben nach</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Cables</source>
        <translation>Kabel</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>Lay out the map…</source>
        <translation>Plan anordnen…</translation>
    </message>
    <message>
        <source>Forget missing cabinets…</source>
        <translation>Fehlende Kabinette vergessen…</translation>
    </message>
    <message>
        <source>The cabinets that answer now are taken for the whole wall. Missing ones no longer raise an alarm.</source>
        <translation>Die jetzt antwortenden Kabinette gelten als die ganze Wand. Fehlende lösen keinen Alarm mehr aus.</translation>
    </message>
    <message>
        <source>Forget them</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Health report as PDF…</source>
        <translation>Zustandsbericht als PDF…</translation>
    </message>
    <message>
        <source>History as CSV…</source>
        <translation>Verlauf als CSV…</translation>
    </message>
    <message>
        <source>Cabinets</source>
        <translation>Kabinette</translation>
    </message>
    <message>
        <source>Table or details</source>
        <translation>Tabelle oder Details</translation>
    </message>
    <message>
        <source>Details and history</source>
        <translation>Details und Verlauf</translation>
    </message>
    <message>
        <source>Export the history</source>
        <translation>Verlauf exportieren</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>CSV-Dateien</translation>
    </message>
    <message>
        <source>No cabinet has answered yet. Check the wall&apos;s power and its data cables.</source>
        <translation>Noch hat kein Kabinett geantwortet. Prüfen Sie Strom und Datenkabel der Wand.</translation>
    </message>
</context>
<context>
    <name>walldesk::MosaicPage</name>
    <message>
        <source>Kinds of layout</source>
        <translation>Layoutarten</translation>
    </message>
    <message>
        <source>Fast mosaic 2</source>
        <translation>Schnellmosaik 2</translation>
    </message>
    <message>
        <source>Picture in picture</source>
        <translation>Bild im Bild</translation>
    </message>
</context>
<context>
    <name>walldesk::NumberBox</name>
    <message>
        <source>%1 takes a number from %2 to %3.</source>
        <translation>%1 braucht eine Zahl von %2 bis %3.</translation>
    </message>
</context>
<context>
    <name>walldesk::OscServer</name>
    <message>
        <source>Beyond this computer, OSC needs a list of the senders that may use it.</source>
        <translation>Außerhalb dieses Computers braucht OSC eine Liste erlaubter Absender.</translation>
    </message>
    <message>
        <source>A packet is not OSC.</source>
        <translation>Ein Paket ist kein OSC.</translation>
    </message>
    <message>
        <source>More than %1 messages a second; some were dropped.</source>
        <translation>Mehr als %1 Nachrichten pro Sekunde; einige wurden verworfen.</translation>
    </message>
    <message>
        <source>%1 names no device, screen, group or command.</source>
        <translation>%1 nennt weder Gerät noch Wand, Gruppe oder Befehl.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would share the path %2 with another name, so its path is %3.</source>
        <translation>„%1“ hätte den Pfad %2 mit einem anderen Namen gemeinsam, daher ist sein Pfad %3.</translation>
    </message>
</context>
<context>
    <name>walldesk::PartPicker</name>
    <message>
        <source>Aim at</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Nur %1</translation>
    </message>
</context>
<context>
    <name>walldesk::PatchPlayer</name>
    <message>
        <source>%1 The channel does nothing until the patch is mended.</source>
        <translation>%1 Der Kanal bewirkt nichts, bis der Patch berichtigt ist.</translation>
    </message>
    <message>
        <source>Channel %1: %2</source>
        <translation>Kanal %1: %2</translation>
    </message>
    <message>
        <source>Another source has taken over, which recalls nothing. Move the channel to 0 and back to fire its cue.</source>
        <translation>Eine andere Quelle hat übernommen; das ruft nichts auf. Ziehen Sie den Kanal auf 0 und zurück, um seinen Cue auszulösen.</translation>
    </message>
</context>
<context>
    <name>walldesk::PeriodList</name>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>1 hour</source>
        <translation>1 Stunde</translation>
    </message>
    <message>
        <source>24 hours</source>
        <translation>24 Stunden</translation>
    </message>
    <message>
        <source>7 days</source>
        <translation>7 Tage</translation>
    </message>
    <message>
        <source>30 days</source>
        <translation>30 Tage</translation>
    </message>
    <message>
        <source>90 days</source>
        <translation>90 Tage</translation>
    </message>
</context>
<context>
    <name>walldesk::PlanModel</name>
    <message>
        <source>black</source>
        <translation>schwarz</translation>
    </message>
    <message>
        <source>Nothing is scheduled. In Setup mode, New entry recalls a scene or sets a level at a time of day.</source>
        <translation>Nichts ist geplant. Im Einrichtungsmodus ruft Neuer Eintrag zu einer Uhrzeit eine Szene ab oder setzt eine Helligkeit.</translation>
    </message>
</context>
<context>
    <name>walldesk::PresetEditor</name>
    <message>
        <source>ACTIVE</source>
        <translation>AKTIV</translation>
    </message>
    <message>
        <source>saved</source>
        <translation>gespeichert</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
</context>
<context>
    <name>walldesk::PresetsPage</name>
    <message>
        <source>It has no user modes of its own, so WallDesk keeps them as scenes in the project.</source>
        <translation>Es gibt keine eigenen Benutzermodi; WallDesk führt sie daher als Szenen im Projekt.</translation>
    </message>
    <message>
        <source>Save the present settings…</source>
        <translation>Aktuelle Einstellungen speichern…</translation>
    </message>
    <message>
        <source>User modes</source>
        <translation>Benutzermodi</translation>
    </message>
    <message>
        <source>User mode to edit</source>
        <translation>Zu bearbeitender Benutzermodus</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Edit user mode</source>
        <translation>Modus bearbeiten</translation>
    </message>
    <message>
        <source>What this user mode holds is replaced by the present settings.</source>
        <translation>Der Inhalt dieses Benutzermodus wird durch die aktuellen Einstellungen ersetzt.</translation>
    </message>
    <message>
        <source>New scene</source>
        <translation>Neue Szene</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Its values, colour and fade can be changed on the Scenes page.</source>
        <translation>Werte, Farbe und Überblendung lassen sich auf der Seite Szenen ändern.</translation>
    </message>
    <message>
        <source>None of its values is known. Connect it, or set them once.</source>
        <translation>Keiner seiner Werte ist bekannt. Verbinden Sie es oder setzen Sie sie einmal.</translation>
    </message>
</context>
<context>
    <name>walldesk::ProjectFiles</name>
    <message>
        <source>WallDesk projects</source>
        <translation>WallDesk-Projekte</translation>
    </message>
    <message>
        <source>Demo (simulated devices)</source>
        <translation>Demo (simulierte Geräte)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Unsaved edits</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>WallDesk ended before the edits to &quot;%1&quot; were saved. Cancel keeps them for next time.</source>
        <translation>WallDesk wurde beendet, bevor die Änderungen an „%1“ gespeichert waren. „Abbrechen“ bewahrt sie für das nächste Mal auf.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Demo ausprobieren</translation>
    </message>
    <message>
        <source>Save your own devices, without the simulated ones</source>
        <translation>Eigene Geräte speichern, ohne die simulierten</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has edits that are not saved.</source>
        <translation>„%1“ hat ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>The schedule stops: no entry runs until this project is open again.</source>
        <translation>Der Zeitplan hält an: Kein Eintrag läuft, bis dieses Projekt wieder offen ist.</translation>
    </message>
    <message>
        <source>Its ceilings no longer come or go.</source>
        <translation>Seine Obergrenzen werden weder gesetzt noch aufgehoben.</translation>
    </message>
    <message>
        <source>The walls stay black, but one that restarts lights up again.</source>
        <translation>Die Wände bleiben schwarz, aber eine, die neu startet, leuchtet wieder.</translation>
    </message>
    <message>
        <source>The walls stay dimmed by the master, but one that restarts is not dimmed again.</source>
        <translation>Die Wände bleiben vom Master gedimmt, aber eine, die neu startet, wird nicht wieder gedimmt.</translation>
    </message>
    <message>
        <source>The walls stay frozen, but one that restarts moves again.</source>
        <translation>Die Wände bleiben im Standbild, aber eine, die neu startet, läuft wieder.</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>Anhalten und schließen</translation>
    </message>
</context>
<context>
    <name>walldesk::ProjectView</name>
    <message>
        <source>Add a device…</source>
        <translation>Gerät hinzufügen…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Demo: the devices are simulated</source>
        <translation>Demo: Die Geräte sind simuliert</translation>
    </message>
    <message>
        <source>It is removed from the project, with its part in groups, scenes and the schedule. The screens stay as they are.</source>
        <translation>Der Eintrag wird aus dem Projekt entfernt, auch aus Gruppen, Szenen und dem Zeitplan. Die Wände bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Another address or white gives the device new pages, and one holds a draft. Apply or drop that first.</source>
        <translation>Eine andere Adresse oder ein anderes Weiß gibt dem Gerät neue Seiten, und eine enthält einen Entwurf. Wenden Sie ihn erst an oder verwerfen Sie ihn.</translation>
    </message>
</context>
<context>
    <name>walldesk::PseudoTerminal</name>
    <message>
        <source>Cannot make a pseudo-terminal: %1.</source>
        <translation>Pseudoterminal kann nicht angelegt werden: %1.</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals. Simulate over tcp or udp.</source>
        <translation>Dieses System hat keine Pseudoterminals. Simulieren Sie über tcp oder udp.</translation>
    </message>
</context>
<context>
    <name>walldesk::ReadingView</name>
    <message>
        <source>no reading</source>
        <translation>kein Messwert</translation>
    </message>
</context>
<context>
    <name>walldesk::RectEditor</name>
    <message>
        <source>Wall width</source>
        <translation>Wandbreite</translation>
    </message>
    <message>
        <source>Wall height</source>
        <translation>Wandhöhe</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>The size has not been read yet.</source>
        <translation>Die Größe wurde noch nicht gelesen.</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>The device does not tell its output size. For comparison:</source>
        <translation>Das Gerät nennt seine Ausgabegröße nicht. Zum Vergleich:</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
</context>
<context>
    <name>walldesk::RehearsalView</name>
    <message>
        <source>The simulated wall</source>
        <translation>Die simulierte Wand</translation>
    </message>
</context>
<context>
    <name>walldesk::RelaySequence</name>
    <message>
        <source>The schedule could not switch %1. %2</source>
        <translation>Der Zeitplan konnte %1 nicht schalten. %2</translation>
    </message>
</context>
<context>
    <name>walldesk::RemoteControl</name>
    <message>
        <source>Remote control listens on %1.</source>
        <translation>Die Fernsteuerung lauscht auf %1.</translation>
    </message>
    <message>
        <source>Remote control is off. %1</source>
        <translation>Die Fernsteuerung ist aus. %1</translation>
    </message>
</context>
<context>
    <name>walldesk::RemoteDialog</name>
    <message>
        <source>Remote control</source>
        <translation>Fernsteuerung</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>127.0.0.1 serves this computer alone, and 0.0.0.0 every network that it is on. Setup and destructive commands are never offered.</source>
        <translation>127.0.0.1 bedient nur diesen Computer, 0.0.0.0 jedes seiner Netzwerke. Einrichtung und zerstörende Befehle werden nie angeboten.</translation>
    </message>
    <message>
        <source>HTTP, for Companion, Crestron and Prometheus</source>
        <translation>HTTP, für Companion, Crestron und Prometheus</translation>
    </message>
    <message>
        <source>HTTP listens on</source>
        <translation>HTTP lauscht auf</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>New token</source>
        <translation>Neues Token</translation>
    </message>
    <message>
        <source>Other computers must send the token.</source>
        <translation>Andere Computer müssen das Token senden.</translation>
    </message>
    <message>
        <source>OSC, for QLab and TouchOSC</source>
        <translation>OSC, für QLab und TouchOSC</translation>
    </message>
    <message>
        <source>OSC listens on</source>
        <translation>OSC lauscht auf</translation>
    </message>
    <message>
        <source>Allowed senders</source>
        <translation>Erlaubte Absender</translation>
    </message>
    <message>
        <source>Send feedback to</source>
        <translation>Rückmeldung an</translation>
    </message>
    <message>
        <source>OSC has no password. Beyond this computer, only the allowed senders are heard.</source>
        <translation>OSC hat kein Passwort. Außerhalb dieses Computers zählen nur die erlaubten Absender.</translation>
    </message>
    <message>
        <source>Art-Net, from a lighting desk</source>
        <translation>Art-Net, von einem Lichtpult</translation>
    </message>
    <message>
        <source>Art-Net listens on</source>
        <translation>Art-Net lauscht auf</translation>
    </message>
    <message>
        <source>sACN, from a lighting desk</source>
        <translation>sACN, von einem Lichtpult</translation>
    </message>
    <message>
        <source>sACN listens on</source>
        <translation>sACN lauscht auf</translation>
    </message>
    <message>
        <source>Allowed DMX senders</source>
        <translation>Erlaubte DMX-Absender</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>DMX has no password. Without a list of senders, anyone on the network can move the patched channels.</source>
        <translation>DMX hat kein Passwort. Ohne eine Liste der Absender kann jeder im Netzwerk die gepatchten Kanäle bewegen.</translation>
    </message>
    <message>
        <source>DMX patch…</source>
        <translation>DMX-Patch…</translation>
    </message>
    <message>
        <source>When a stream begins, the patched levels go to where its faders stand.</source>
        <translation>Beginnt ein Datenstrom, gehen die gepatchten Werte dorthin, wo seine Fader stehen.</translation>
    </message>
</context>
<context>
    <name>walldesk::RequestQueue</name>
    <message>
        <source>A newer value took its place.</source>
        <translation>Ein neuerer Wert hat ihn ersetzt.</translation>
    </message>
    <message>
        <source>The device was closed.</source>
        <translation>Das Gerät wurde geschlossen.</translation>
    </message>
    <message>
        <source>Too many commands are waiting for this device. Try again.</source>
        <translation>Zu viele Befehle warten auf dieses Gerät. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Something answers, but not in this family&apos;s protocol. Check the family, the port and the baud rate.</source>
        <translation>Etwas antwortet, aber nicht im Protokoll dieser Familie. Prüfen Sie Familie, Port und Baudrate.</translation>
    </message>
    <message>
        <source>The device does not answer. Check its power, the cable and the address.</source>
        <translation>Das Gerät antwortet nicht. Prüfen Sie Strom, Kabel und Adresse.</translation>
    </message>
    <message>
        <source>This unit falls silent if its cabinets are read without a rest. Reading goes on in %1 s.</source>
        <translation>Dieses Gerät verstummt, wenn seine Kabinette ohne Pause gelesen werden. Das Lesen geht in %1 s weiter.</translation>
    </message>
</context>
<context>
    <name>walldesk::Requests</name>
    <message>
        <source>That is under way already.</source>
        <translation>Das läuft bereits.</translation>
    </message>
</context>
<context>
    <name>walldesk::SceneCheck</name>
    <message>
        <source>The scene &quot;%1&quot; will leave out %2 on %3. %4</source>
        <translation>Die Szene „%1“ wird %2 auf %3 auslassen. %4</translation>
    </message>
    <message>
        <source>The scene &quot;%1&quot; will fail on %2. %3</source>
        <translation>Die Szene &quot;%1&quot; wird auf %2 fehlschlagen. %3</translation>
    </message>
</context>
<context>
    <name>walldesk::SceneChoices</name>
    <message>
        <source>%1 is no longer %2, which a scene chose before the device was away.</source>
        <translation>%1 ist nicht mehr %2, was eine Szene gewählt hatte, bevor das Gerät fort war.</translation>
    </message>
</context>
<context>
    <name>walldesk::ScenePlayer</name>
    <message>
        <source>There is no scene &quot;%1&quot;.</source>
        <translation>Es gibt keine Szene „%1“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is on.</source>
        <translation>„%1“ ist aktiv.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; did not reach every device. %2</source>
        <translation>„%1“ hat nicht jedes Gerät erreicht. %2</translation>
    </message>
    <message>
        <source>A newer command took over.</source>
        <translation>Ein neuerer Befehl hat übernommen.</translation>
    </message>
    <message>
        <source>The project has no device or screen of this name.</source>
        <translation>Das Projekt hat weder ein Gerät noch eine Wand dieses Namens.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is set, and shows when the blackout ends.</source>
        <translation>„%1“ ist gesetzt und erscheint nach dem Blackout.</translation>
    </message>
    <message>
        <source>%1 was not sent. %2</source>
        <translation>%1 wurde nicht gesendet. %2</translation>
    </message>
</context>
<context>
    <name>walldesk::SceneStrip</name>
    <message>
        <source>GO</source>
        <translation>GO</translation>
    </message>
    <message>
        <source>No scenes yet. They are made in Setup mode.</source>
        <translation>Noch keine Szenen. Sie entstehen im Einrichtungsmodus.</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Nächste: %1</translation>
    </message>
    <message>
        <source>End of the list</source>
        <translation>Ende der Liste</translation>
    </message>
    <message>
        <source>Scheduled: %1</source>
        <translation>Geplant: %1</translation>
    </message>
    <message>
        <source>Not armed: %1</source>
        <translation>Nicht scharf: %1</translation>
    </message>
    <message>
        <source>No scenes yet. Scenes &gt; New scene keeps what the screens are set to.</source>
        <translation>Noch keine Szenen. Szenen &gt; Neue Szene hält fest, worauf die Wände eingestellt sind.</translation>
    </message>
</context>
<context>
    <name>walldesk::SceneTiles</name>
    <message>
        <source>failed on %1</source>
        <translation>Fehler bei %1</translation>
    </message>
    <message>
        <source>on</source>
        <translation>aktiv</translation>
    </message>
    <message>
        <source>fading, %1 %</source>
        <translation>blendet, %1 %</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
</context>
<context>
    <name>walldesk::ScenesPage</name>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>A grey level comes from a group (◇) or a device. A dash leaves the level alone.</source>
        <translation>Ein grauer Wert kommt von einer Gruppe (◇) oder einem Gerät. Ein Strich lässt die Helligkeit unverändert.</translation>
    </message>
    <message>
        <source>Double-click a cell or a name to edit it, or just type a level. Drag a name to move its scene. Editing sends nothing.</source>
        <translation>Zelle oder Namen doppelklicken oder einfach einen Wert tippen. Namen ziehen, um die Szene zu verschieben. Bearbeiten sendet nichts.</translation>
    </message>
    <message>
        <source>New scene</source>
        <translation>Neue Szene</translation>
    </message>
    <message>
        <source>Holds what every screen is set to now.</source>
        <translation>Enthält, worauf jede Wand jetzt eingestellt ist.</translation>
    </message>
    <message>
        <source>Update from the wall</source>
        <translation>Von der Wand übernehmen</translation>
    </message>
    <message>
        <source>Gives the controls that this scene holds their present values.</source>
        <translation>Gibt den Reglern dieser Szene ihre jetzigen Werte.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the present values of the controls that it holds.</source>
        <translation>„%1“ hat jetzt die aktuellen Werte seiner Regler.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; had the present values already. To add a control, edit a cell.</source>
        <translation>„%1“ hatte die aktuellen Werte schon. Um einen Regler hinzuzufügen, bearbeiten Sie eine Zelle.</translation>
    </message>
    <message>
        <source>Not known, and so left as they were: %1.</source>
        <translation>Nicht bekannt und daher unverändert: %1.</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is deleted, with the schedule&apos;s entries that recall it. Undo brings them back.</source>
        <translation>„%1“ ist gelöscht, samt den Einträgen des Zeitplans dazu. Rückgängig holt sie zurück.</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was edited meanwhile, so it is left as it is.</source>
        <translation>„%1“ wurde inzwischen bearbeitet und bleibt deshalb unverändert.</translation>
    </message>
</context>
<context>
    <name>walldesk::SchedulePage</name>
    <message>
        <source>Day to show</source>
        <translation>Angezeigter Tag</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Zeitplan</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>New entry…</source>
        <translation>Neuer Eintrag…</translation>
    </message>
    <message>
        <source>Place…</source>
        <translation>Ort…</translation>
    </message>
    <message>
        <source>Light sensor…</source>
        <translation>Lichtsensor…</translation>
    </message>
    <message>
        <source>Arm the schedule</source>
        <translation>Zeitplan aktivieren</translation>
    </message>
    <message>
        <source>The screens change at once to the state that is due now, and from then on by themselves, also after a restart.</source>
        <translation>Die Wände wechseln sofort in den jetzt fälligen Zustand und danach von selbst, auch nach einem Neustart.</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>Aktivieren</translation>
    </message>
    <message>
        <source>Armed.</source>
        <translation>Aktiv.</translation>
    </message>
    <message>
        <source>Not armed: nothing runs by itself.</source>
        <translation>Nicht aktiv: Nichts läuft von selbst.</translation>
    </message>
    <message>
        <source>Disarm</source>
        <translation>Deaktivieren</translation>
    </message>
    <message>
        <source>Arm…</source>
        <translation>Aktivieren…</translation>
    </message>
    <message>
        <source>Following the light sensor of %1: %2. Light now: %3.</source>
        <translation>Dem Lichtsensor von %1 folgt: %2. Licht jetzt: %3.</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Nächste: %1</translation>
    </message>
    <message>
        <source>The schedule has no entries.</source>
        <translation>Der Zeitplan hat keine Einträge.</translation>
    </message>
    <message>
        <source>Day, week or entries</source>
        <translation>Tag, Woche oder Einträge</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Brightness through the day</source>
        <translation>Helligkeit im Lauf des Tages</translation>
    </message>
    <message>
        <source>Brightness through the week</source>
        <translation>Helligkeit im Lauf der Woche</translation>
    </message>
    <message>
        <source>It sets ceilings, so it is disarmed in Setup mode.</source>
        <translation>Er setzt Obergrenzen und wird daher im Einrichtungsmodus beendet.</translation>
    </message>
</context>
<context>
    <name>walldesk::Scheduler</name>
    <message>
        <source>The schedule is armed.</source>
        <translation>Der Zeitplan ist aktiv.</translation>
    </message>
    <message>
        <source>The schedule is disarmed.</source>
        <translation>Der Zeitplan ist deaktiviert.</translation>
    </message>
    <message>
        <source>Schedule for %1</source>
        <translation>Zeitplan für %1</translation>
    </message>
    <message>
        <source>Scheduled brightness</source>
        <translation>Geplante Helligkeit</translation>
    </message>
    <message>
        <source>The computer&apos;s clock has been put back. The schedule goes on from the new time.</source>
        <translation>Die Uhr des Computers wurde zurückgestellt. Der Zeitplan läuft ab der neuen Zeit weiter.</translation>
    </message>
    <message>
        <source>Scheduled setting</source>
        <translation>Geplante Einstellung</translation>
    </message>
</context>
<context>
    <name>walldesk::ScreenCard</name>
    <message>
        <source>What the audience sees on %1</source>
        <translation>Was das Publikum auf %1 sieht</translation>
    </message>
</context>
<context>
    <name>walldesk::ScreenDialog</name>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
    <message>
        <source>New screen</source>
        <translation>Neue Wand</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Such as &quot;Stage left&quot;</source>
        <translation>Etwa „Bühne links“</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>No device here can be divided. A screen is some ports of a NovaStar sender, or a screen of a COEX controller over HTTP.</source>
        <translation>Kein Gerät hier lässt sich teilen. Eine Wand besteht aus Ports eines NovaStar-Senders oder ist eine Wand eines COEX-Controllers über HTTP.</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s)</source>
        <translation>
            <numerusform>%n Kabinett</numerusform>
            <numerusform>%n Kabinette</numerusform>
        </translation>
    </message>
    <message>
        <source>in &quot;%1&quot;</source>
        <translation>in „%1“</translation>
    </message>
</context>
<context>
    <name>walldesk::SelectionPanel</name>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Unplug</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>A gap in the wall, which has no cabinet and no cable.</source>
        <translation>Eine Lücke in der Wand, ohne Kabinett und ohne Kabel.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Unten rechts</translation>
    </message>
    <message>
        <source>Along rows</source>
        <translation>Zeilenweise</translation>
    </message>
    <message>
        <source>Along columns</source>
        <translation>Spaltenweise</translation>
    </message>
    <message>
        <source>Runs the chosen port&apos;s cable through the selection, or else through all.</source>
        <translation>Führt das Kabel des gewählten Ports durch die Auswahl, sonst durch alle.</translation>
    </message>
</context>
<context>
    <name>walldesk::SerialLink</name>
    <message>
        <source>%1 is gone. Check that the adapter is plugged in.</source>
        <translation>%1 ist verschwunden. Prüfen Sie, ob der Adapter steckt.</translation>
    </message>
    <message>
        <source>The adapter of %1 is not plugged in.</source>
        <translation>Der Adapter von %1 steckt nicht.</translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2.</source>
        <translation>%1 lässt sich nicht als serieller Anschluss öffnen: %2.</translation>
    </message>
    <message>
        <source>Permission denied for %1: join the %2 group and log in again.</source>
        <translation>Zugriff auf %1 verweigert: Treten Sie der Gruppe %2 bei und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>The port %1 is in use by another program. Close that program.</source>
        <translation>Ein anderes Programm belegt den Anschluss %1. Schließen Sie es.</translation>
    </message>
    <message>
        <source>The adapter of %1 cannot run at %2 baud.</source>
        <translation>Der Adapter von %1 kann nicht mit %2 Baud arbeiten.</translation>
    </message>
</context>
<context>
    <name>walldesk::Session</name>
    <message>
        <source>Another project has been opened, so nothing was done.</source>
        <translation>Ein anderes Projekt wurde geöffnet, deshalb ist nichts geschehen.</translation>
    </message>
</context>
<context>
    <name>walldesk::SetupPage</name>
    <message>
        <source>Groups of settings</source>
        <translation>Einstellungsgruppen</translation>
    </message>
    <message>
        <source>Backup and check</source>
        <translation>Sicherung und Prüfung</translation>
    </message>
</context>
<context>
    <name>walldesk::ShowBar</name>
    <message>
        <source>Armed</source>
        <translation>Zeitplan</translation>
    </message>
    <message>
        <source>Operate</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Setup</source>
        <comment>mode</comment>
        <translation>Einrichtung</translation>
    </message>
    <message>
        <source>The schedule is armed.</source>
        <translation>Der Zeitplan ist aktiv.</translation>
    </message>
    <message>
        <source>Dimmed, not black: %1</source>
        <translation>Gedimmt, nicht schwarz: %1</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Keine Alarme</translation>
    </message>
    <message numerus="yes">
        <source>%n alarm(s)</source>
        <translation>
            <numerusform>%n Alarm</numerusform>
            <numerusform>%n Alarme</numerusform>
        </translation>
    </message>
    <message>
        <source>Not black: %1</source>
        <translation>Nicht schwarz: %1</translation>
    </message>
    <message>
        <source>Still moving: %1</source>
        <translation>Läuft weiter: %1</translation>
    </message>
    <message>
        <source>Excepted: %1</source>
        <translation>Ausgenommen: %1</translation>
    </message>
    <message>
        <source>%1 to check</source>
        <translation>%1 zu prüfen</translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s)</source>
        <translation>
            <numerusform>%n Wand</numerusform>
            <numerusform>%n Wände</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>walldesk::Simulator</name>
    <message>
        <source>A simulator listens on an IP address, such as 127.0.0.1.</source>
        <translation>Ein Simulator lauscht auf einer IP-Adresse wie 127.0.0.1.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2. Port 0 takes a free one.</source>
        <translation>Auf %1 kann nicht gelauscht werden: %2. Port 0 nimmt einen freien.</translation>
    </message>
    <message>
        <source>Discovery needs a network link and a free UDP port %1.</source>
        <translation>Die Suche braucht eine Netzwerkverbindung und den freien UDP-Port %1.</translation>
    </message>
    <message>
        <source>There is no fault &quot;%1&quot;. This device has: %2.</source>
        <translation>Es gibt keine Störung „%1“. Dieses Gerät hat: %2.</translation>
    </message>
</context>
<context>
    <name>walldesk::SleepGuard</name>
    <message>
        <source>A schedule or a hold is running on an LED wall</source>
        <translation>Auf einer LED-Wand läuft ein Zeitplan oder ein gehaltener Zustand</translation>
    </message>
</context>
<context>
    <name>walldesk::SliderEditor</name>
    <message>
        <source>Enter sends it.</source>
        <translation>Die Eingabetaste sendet es.</translation>
    </message>
</context>
<context>
    <name>walldesk::SocketLink</name>
    <message>
        <source>%1 refused the connection. Check the port, and that network control is switched on.</source>
        <translation>%1 hat die Verbindung abgelehnt. Prüfen Sie den Port und ob die Netzwerksteuerung eingeschaltet ist.</translation>
    </message>
    <message>
        <source>The name %1 is not known. Check its spelling, or use the IP address.</source>
        <translation>Der Name %1 ist unbekannt. Prüfen Sie die Schreibweise oder nehmen Sie die IP-Adresse.</translation>
    </message>
    <message>
        <source>%1 cannot be reached. Check power, cable, and that this computer is in its subnet.</source>
        <translation>%1 ist nicht erreichbar. Prüfen Sie Strom, Kabel und ob dieser Computer im selben Subnetz ist.</translation>
    </message>
    <message>
        <source>%1 closed the connection. It may have restarted, or another program took it.</source>
        <translation>%1 hat die Verbindung geschlossen. Vielleicht gab es einen Neustart, oder ein anderes Programm hat übernommen.</translation>
    </message>
    <message>
        <source>The connection to %1 failed: %2. Check the network.</source>
        <translation>Die Verbindung zu %1 ist fehlgeschlagen: %2. Prüfen Sie das Netzwerk.</translation>
    </message>
</context>
<context>
    <name>walldesk::SourceEditor</name>
    <message>
        <source>TAKE</source>
        <translation>TAKE</translation>
    </message>
    <message>
        <source>ON AIR</source>
        <translation>AUF SENDUNG</translation>
    </message>
    <message>
        <source>PREVIEW</source>
        <translation>VORSCHAU</translation>
    </message>
    <message>
        <source>not in use</source>
        <translation>nicht in Gebrauch</translation>
    </message>
</context>
<context>
    <name>walldesk::Stepper</name>
    <message>
        <source>Its %1 is not known, so a step has nowhere to start. Set it once.</source>
        <translation>%1 ist nicht bekannt, daher fehlt einem Schritt der Ausgangswert. Setzen Sie den Wert einmal.</translation>
    </message>
</context>
<context>
    <name>walldesk::Timeline</name>
    <message>
        <source>The day&apos;s timeline</source>
        <translation>Zeitleiste des Tages</translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
</context>
<context>
    <name>walldesk::Tr</name>
    <message>
        <source>Line %1 is nested more than %2 levels deep.</source>
        <translation>Zeile %1 ist tiefer als %2 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>Cannot open %1: %2.</source>
        <translation>%1 lässt sich nicht öffnen: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 überschreitet die Grenze von %2 MB.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Free some space or choose another folder.</source>
        <translation>%1 lässt sich nicht schreiben: %2. Schaffen Sie Platz oder wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8; it may be in a Windows code page. Save the file as UTF-8.</source>
        <translation>Zeile %1 ist kein UTF-8, vielleicht eine Windows-Codepage. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Der Inhalt ist leer.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>Zeile %1 ist kein gültiges JSON: %2.</translation>
    </message>
    <message>
        <source>Line 1 must start a JSON object, with {.</source>
        <translation>Zeile 1 muss mit { ein JSON-Objekt beginnen.</translation>
    </message>
    <message>
        <source>It is not a WallDesk %1: it needs &quot;format&quot;: 1.</source>
        <translation>Das ist keine WallDesk-Datei (%1): Es fehlt &quot;format&quot;: 1.</translation>
    </message>
    <message>
        <source>It has format %1, from a newer WallDesk. Update WallDesk to open it.</source>
        <translation>Die Datei hat Format %1 aus einem neueren WallDesk. Aktualisieren Sie WallDesk.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Already applied: %1.</source>
        <translation>Schon angewendet: %1.</translation>
    </message>
    <message>
        <source>released</source>
        <translation>freigegeben</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>verbindet</translation>
    </message>
    <message>
        <source>online</source>
        <translation>online</translation>
    </message>
    <message>
        <source>not verified</source>
        <translation>ungeprüft</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>offline</translation>
    </message>
    <message>
        <source>%1 takes no argument.</source>
        <translation>%1 nimmt kein Argument.</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. It takes %3.</source>
        <translation>%1 kann nicht „%2“ sein. Möglich ist: %3.</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>kein Messwert</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1, in steps of %2</source>
        <translation>%1, in Schritten von %2</translation>
    </message>
    <message>
        <source>Sender %1, port %2</source>
        <translation>Sender %1, Port %2</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>Port %1</translation>
    </message>
    <message>
        <source>%1, cabinet %2</source>
        <translation>%1, Kabinett %2</translation>
    </message>
    <message>
        <source>Write column widths by row heights, such as 1024,768x512.</source>
        <translation>Schreiben Sie Spaltenbreiten mal Zeilenhöhen, etwa 1024,768x512.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>pending</source>
        <translation>unterwegs</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>bestätigt</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>gesendet</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Standbild</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>User mode</source>
        <translation>Benutzermodus</translation>
    </message>
    <message>
        <source>User modes</source>
        <translation>Benutzermodi</translation>
    </message>
    <message>
        <source>Gains</source>
        <translation>Verstärkungen</translation>
    </message>
    <message>
        <source>Colour temperature</source>
        <translation>Farbtemperatur</translation>
    </message>
    <message>
        <source>White point</source>
        <translation>Weißpunkt</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>Gamma and calibration</source>
        <translation>Gamma und Kalibrierung</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Sättigung</translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation>Werkseinstellungen</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Wartung</translation>
    </message>
    <message>
        <source>A backup is taken first.</source>
        <translation>Vorher wird eine Sicherung angelegt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the choices.</source>
        <translation>„%1“ steht nicht zur Wahl.</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Sender</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation>Kabinett</translation>
    </message>
    <message>
        <source>Function card</source>
        <translation>Funktionskarte</translation>
    </message>
    <message>
        <source>Sensor port</source>
        <translation>Sensoranschluss</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Display mode</source>
        <translation>Anzeigemodus</translation>
    </message>
    <message>
        <source>PIP mode</source>
        <translation>PIP-Modus</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place. Write it like port=2,card=5; numbers count from 1.</source>
        <translation>„%1“ ist keine Stelle. Schreiben Sie etwa port=2,card=5; gezählt wird ab 1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given twice. Remove one.</source>
        <translation>„%1“ ist doppelt angegeben. Entfernen Sie eines.</translation>
    </message>
    <message>
        <source>Not a valid frame; skipped</source>
        <translation>Kein gültiger Rahmen; übersprungen</translation>
    </message>
    <message>
        <source>Not asked for; skipped (%1)</source>
        <translation>Nicht angefordert; übersprungen (%1)</translation>
    </message>
    <message>
        <source>Write CARD.INPUT, each from 1 to 255: 2.1 is the first input of card 2.</source>
        <translation>Schreiben Sie KARTE.EINGANG, je von 1 bis 255: 2.1 ist der erste Eingang von Karte 2.</translation>
    </message>
    <message>
        <source>brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>freeze</source>
        <translation>Standbild</translation>
    </message>
    <message>
        <source>user mode</source>
        <translation>Benutzermodus</translation>
    </message>
    <message>
        <source>layer source</source>
        <translation>Ebenenquelle</translation>
    </message>
    <message>
        <source>output display</source>
        <translation>Ausgangsanzeige</translation>
    </message>
    <message>
        <source>low latency</source>
        <translation>niedrige Latenz</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>3D eye</source>
        <translation>3D-Auge</translation>
    </message>
    <message>
        <source>working mode</source>
        <translation>Betriebsart</translation>
    </message>
    <message>
        <source>Some COEX controllers refuse this protocol altogether: try HTTP (coex+http).</source>
        <translation>Manche COEX-Controller lehnen dieses Protokoll ganz ab: Versuchen Sie HTTP (coex+http).</translation>
    </message>
    <message>
        <source>The controller has no page %1, or sends it empty. Its model or firmware may lack it.</source>
        <translation>Der Controller hat keine Seite %1 oder sendet sie leer. Modell oder Firmware kennen sie vielleicht nicht.</translation>
    </message>
    <message>
        <source>The controller reports success even while its cabinets are unpowered or VMP holds it.</source>
        <translation>Der Controller meldet auch dann Erfolg, wenn seine Kabinette stromlos sind oder VMP ihn hält.</translation>
    </message>
    <message>
        <source>%1x%2, %3 Hz</source>
        <translation>%1x%2, %3 Hz</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>All-in-one</source>
        <translation>All-in-one</translation>
    </message>
    <message>
        <source>Send-only</source>
        <translation>Nur senden</translation>
    </message>
    <message>
        <source>Something answers, but not as an LVP919 with ID %1. Check the ID; on port 7 it may also be a computer&apos;s echo service.</source>
        <translation>Etwas antwortet, aber nicht als LVP919 mit der ID %1. Prüfen Sie die ID; auf Port 7 kann es auch der Echo-Dienst eines Computers sein.</translation>
    </message>
    <message>
        <source>This needs the unit&apos;s answer, and ID 0 gets none. Use the unit&apos;s own ID.</source>
        <translation>Dafür ist die Antwort des Geräts nötig, und ID 0 bekommt keine. Nehmen Sie seine eigene ID.</translation>
    </message>
    <message>
        <source>No two replies agree. Check the cable and the baud rate.</source>
        <translation>Keine zwei Antworten stimmen überein. Prüfen Sie Kabel und Baudrate.</translation>
    </message>
    <message>
        <source>The processor stays busy. Check its front panel, or restart it.</source>
        <translation>Der Prozessor bleibt beschäftigt. Prüfen Sie sein Bedienfeld oder starten Sie ihn neu.</translation>
    </message>
    <message>
        <source>Sent to every unit. None answers ID 0, so nothing is confirmed.</source>
        <translation>An alle Geräte gesendet. Keines antwortet auf ID 0, daher ist nichts bestätigt.</translation>
    </message>
    <message>
        <source>No answer came, so it may or may not have happened. It was not sent again.</source>
        <translation>Es kam keine Antwort; es kann geschehen sein oder nicht. Es wurde nicht erneut gesendet.</translation>
    </message>
    <message>
        <source>Name three different inputs for AD1, AD2 and AD3, such as hdmi1,dvi1,vga.</source>
        <translation>Nennen Sie drei verschiedene Eingänge für AD1, AD2 und AD3, etwa hdmi1,dvi1,vga.</translation>
    </message>
    <message>
        <source>The main source cannot be switched while PIP is on. Switch PIP off first.</source>
        <translation>Solange PIP an ist, lässt sich die Hauptquelle nicht wechseln. Schalten Sie PIP zuerst aus.</translation>
    </message>
    <message>
        <source>The processor switches at once, so it has no preview. Set switching to take first.</source>
        <translation>Der Prozessor schaltet sofort um und hat daher keine Vorschau. Stellen Sie die Umschaltung zuerst auf Take.</translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation>Geräte-ID</translation>
    </message>
    <message>
        <source>The ID is set on the processor&apos;s front panel. ID 0 addresses every unit on the line.</source>
        <translation>Die ID wird am Bedienfeld des Prozessors eingestellt. ID 0 spricht jedes Gerät an der Leitung an.</translation>
    </message>
    <message>
        <source>switching mode</source>
        <translation>Umschaltart</translation>
    </message>
    <message>
        <source>source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>take</source>
        <translation>Take</translation>
    </message>
    <message>
        <source>fade time</source>
        <translation>Blendzeit</translation>
    </message>
    <message>
        <source>PIP</source>
        <translation>PIP</translation>
    </message>
    <message>
        <source>PIP source</source>
        <translation>PIP-Quelle</translation>
    </message>
    <message>
        <source>input brightness</source>
        <translation>Eingangshelligkeit</translation>
    </message>
    <message>
        <source>contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>saturation</source>
        <translation>Sättigung</translation>
    </message>
    <message>
        <source>PIP window</source>
        <translation>PIP-Fenster</translation>
    </message>
    <message>
        <source>display mode</source>
        <translation>Anzeigemodus</translation>
    </message>
    <message>
        <source>selected output</source>
        <translation>gewählter Ausgang</translation>
    </message>
    <message>
        <source>input window</source>
        <translation>Eingangsfenster</translation>
    </message>
    <message>
        <source>output window</source>
        <translation>Ausgangsfenster</translation>
    </message>
    <message>
        <source>mosaic layout</source>
        <translation>Mosaiklayout</translation>
    </message>
    <message>
        <source>mosaic sizes</source>
        <translation>Mosaikgrößen</translation>
    </message>
    <message>
        <source>wall size</source>
        <translation>Wandgröße</translation>
    </message>
    <message>
        <source>screen on the wall</source>
        <translation>Teilfläche der Wand</translation>
    </message>
    <message>
        <source>mosaic calculation</source>
        <translation>Mosaikberechnung</translation>
    </message>
    <message>
        <source>VGA adjustment</source>
        <translation>VGA-Abgleich</translation>
    </message>
    <message>
        <source>factory reset</source>
        <translation>Werkseinstellungen</translation>
    </message>
    <message>
        <source>resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>hot plug</source>
        <translation>Hot-Plug</translation>
    </message>
    <message>
        <source>ADC calibration</source>
        <translation>ADC-Kalibrierung</translation>
    </message>
    <message>
        <source>command %1</source>
        <translation>Befehl %1</translation>
    </message>
    <message>
        <source>status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP-Adresse</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>Subnetzmaske</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Gateway</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>MAC-Adresse</translation>
    </message>
    <message>
        <source>picture levels</source>
        <translation>Bildpegel</translation>
    </message>
    <message>
        <source>page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Erledigt.</translation>
    </message>
    <message>
        <source>The data was damaged on its way. Check the cable and the baud rate.</source>
        <translation>Die Daten wurden unterwegs beschädigt. Prüfen Sie Kabel und Baudrate.</translation>
    </message>
    <message>
        <source>The processor is busy. Try again in a moment.</source>
        <translation>Der Prozessor ist beschäftigt. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>Another program is talking to the processor. Close it.</source>
        <translation>Ein anderes Programm spricht mit dem Prozessor. Schließen Sie es.</translation>
    </message>
    <message>
        <source>That input card is not fitted. EXT needs an expansion module.</source>
        <translation>Diese Eingangskarte ist nicht eingebaut. EXT braucht ein Erweiterungsmodul.</translation>
    </message>
    <message>
        <source>That input card only passes its signal through. Choose another.</source>
        <translation>Diese Eingangskarte schleift ihr Signal nur durch. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>The input card is not in a state for this. Check the source that is on air.</source>
        <translation>Die Eingangskarte ist dafür nicht bereit. Prüfen Sie die gesendete Quelle.</translation>
    </message>
    <message>
        <source>The value is beyond the processor&apos;s range.</source>
        <translation>Der Wert liegt außerhalb des Bereichs des Prozessors.</translation>
    </message>
    <message>
        <source>The processor is in the wrong mode for this. Check PIP and the switching mode.</source>
        <translation>Der Prozessor ist dafür im falschen Modus. Prüfen Sie PIP und die Umschaltart.</translation>
    </message>
    <message>
        <source>The processor refused with code %1.</source>
        <translation>Der Prozessor hat mit Code %1 abgelehnt.</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>Lesen: %1</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>Schreiben: %1</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>Gerät %1: %2</translation>
    </message>
    <message>
        <source>The size of %1 is not known.</source>
        <translation>Die Größe ist unbekannt: %1.</translation>
    </message>
    <message>
        <source>X plus width is %1; %2 is %3 wide.</source>
        <translation>X plus Breite ist %1; %2 ist %3 breit.</translation>
    </message>
    <message>
        <source>Y plus height is %1; %2 is %3 high.</source>
        <translation>Y plus Höhe ist %1; %2 ist %3 hoch.</translation>
    </message>
    <message>
        <source>the output resolution</source>
        <translation>die Ausgabeauflösung</translation>
    </message>
    <message>
        <source>A screen of %1 is larger than the output resolution, %2.</source>
        <translation>Eine Teilfläche von %1 ist größer als die Ausgabeauflösung %2.</translation>
    </message>
    <message>
        <source>The wall can be at most four times the output resolution: %1.</source>
        <translation>Die Wand darf höchstens das Vierfache der Ausgabeauflösung messen: %1.</translation>
    </message>
    <message>
        <source>the wall</source>
        <translation>die Wand</translation>
    </message>
    <message>
        <source>Position and size of a PIP window must be even numbers.</source>
        <translation>Position und Größe eines PIP-Fensters müssen gerade Zahlen sein.</translation>
    </message>
    <message>
        <source>The layouts are two to four screens in one row or column, and 2 by 2.</source>
        <translation>Möglich sind zwei bis vier Teilflächen in einer Zeile oder Spalte sowie 2 mal 2.</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>Preview, then take</source>
        <translation>Vorschau, dann Take</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Englisch</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>Chinesisch</translation>
    </message>
    <message>
        <source>Give 256 numbers from 0 to 65535 with commas between, or 768 for red, green and blue in turn.</source>
        <translation>Geben Sie 256 Zahlen von 0 bis 65535 mit Kommas an, oder 768 für Rot, Grün und Blau nacheinander.</translation>
    </message>
    <message>
        <source>Dark below</source>
        <translation>Dunkel unter</translation>
    </message>
    <message>
        <source>Bright above</source>
        <translation>Hell über</translation>
    </message>
    <message>
        <source>Level when dark</source>
        <translation>Pegel bei Dunkelheit</translation>
    </message>
    <message>
        <source>Level when bright</source>
        <translation>Pegel bei Helligkeit</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Number of sensors</source>
        <translation>Anzahl der Sensoren</translation>
    </message>
    <message>
        <source>Sensor is on</source>
        <translation>Sensor hängt an</translation>
    </message>
    <message>
        <source>Its function card&apos;s port</source>
        <translation>Port der Funktionskarte</translation>
    </message>
    <message>
        <source>Its function card</source>
        <translation>Seine Funktionskarte</translation>
    </message>
    <message>
        <source>Its sensor port</source>
        <translation>Sein Sensoranschluss</translation>
    </message>
    <message>
        <source>sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>power relay</source>
        <translation>Netzrelais</translation>
    </message>
    <message>
        <source>chain numbering</source>
        <translation>Kettennummerierung</translation>
    </message>
    <message>
        <source>light sensor</source>
        <translation>Lichtsensor</translation>
    </message>
    <message>
        <source>DVI signal</source>
        <translation>DVI-Signal</translation>
    </message>
    <message>
        <source>redundancy</source>
        <translation>Redundanz</translation>
    </message>
    <message>
        <source>firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>cabinet layout</source>
        <translation>Kabinettanordnung</translation>
    </message>
    <message>
        <source>auto-brightness</source>
        <translation>automatische Helligkeit</translation>
    </message>
    <message>
        <source>auto-brightness settings</source>
        <translation>Einstellungen der automatischen Helligkeit</translation>
    </message>
    <message>
        <source>store to flash</source>
        <translation>in Flash speichern</translation>
    </message>
    <message>
        <source>clear bit errors</source>
        <translation>Bitfehler löschen</translation>
    </message>
    <message>
        <source>gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>virtual red</source>
        <translation>virtuelles Rot</translation>
    </message>
    <message>
        <source>calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>test pattern</source>
        <translation>Testbild</translation>
    </message>
    <message>
        <source>bit errors</source>
        <translation>Bitfehler</translation>
    </message>
    <message>
        <source>gamma table</source>
        <translation>Gammatabelle</translation>
    </message>
    <message>
        <source>temperature and voltage</source>
        <translation>Temperatur und Spannung</translation>
    </message>
    <message>
        <source>No function card answers there. Check its port and its power.</source>
        <translation>Dort antwortet keine Funktionskarte. Prüfen Sie ihren Port und ihre Stromversorgung.</translation>
    </message>
    <message>
        <source>Only %1 of %2 bytes were written; write it again.</source>
        <translation>Nur %1 von %2 Byte wurden geschrieben; schreiben Sie es erneut.</translation>
    </message>
    <message>
        <source>Senders in the chain</source>
        <translation>Sender in der Kette</translation>
    </message>
    <message>
        <source>Ports on each</source>
        <translation>Ports je Sender</translation>
    </message>
    <message>
        <source>By model</source>
        <translation>Nach Modell</translation>
    </message>
    <message>
        <source>MSD, MCTRL, VX and NovaPro senders. Close NovaLCT and its background server first: a sender serves one program at a time.</source>
        <translation>Sender der Reihen MSD, MCTRL, VX und NovaPro. Schließen Sie zuerst NovaLCT und seinen Hintergrundserver: Ein Sender bedient nur ein Programm.</translation>
    </message>
    <message>
        <source>Another program keeps taking this controller; NovaLCT&apos;s background server does that.</source>
        <translation>Ein anderes Programm übernimmt diesen Controller immer wieder; der Hintergrundserver von NovaLCT tut das.</translation>
    </message>
    <message>
        <source>Stand-alone auto-brightness or another program may be overriding it.</source>
        <translation>Die eigenständige Helligkeitsautomatik oder ein anderes Programm überschreibt den Wert vielleicht.</translation>
    </message>
    <message>
        <source>The EDID&apos;s checksum is wrong. Export it again from its source.</source>
        <translation>Die Prüfsumme der EDID ist falsch. Exportieren Sie sie erneut aus ihrer Quelle.</translation>
    </message>
    <message>
        <source>Write WIDTHxHEIGHT@RATE, such as 1920x1080@60.</source>
        <translation>Schreiben Sie BREITExHÖHE@RATE, etwa 1920x1080@60.</translation>
    </message>
    <message>
        <source>Width and height can be 64 to 4095, and the rate 23 to 240 Hz.</source>
        <translation>Breite und Höhe dürfen 64 bis 4095 betragen, die Rate 23 bis 240 Hz.</translation>
    </message>
    <message>
        <source>The EDID names no mode.</source>
        <translation>Die EDID nennt keinen Modus.</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Weiß</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Waagerecht</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Senkrecht</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>Diagonal</translation>
    </message>
    <message>
        <source>Grey scale</source>
        <translation>Graustufen</translation>
    </message>
    <message>
        <source>Cycle all</source>
        <translation>Alle im Wechsel</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>The layout is cut short or damaged. Save it again in NovaLCT.</source>
        <translation>Die Anordnung ist unvollständig oder beschädigt. Speichern Sie sie in NovaLCT erneut.</translation>
    </message>
    <message>
        <source>The layout holds no cabinets.</source>
        <translation>Die Anordnung enthält keine Kabinette.</translation>
    </message>
    <message>
        <source>The dark end must not lie above the bright end; the other one is %1.</source>
        <translation>Das dunkle Ende darf nicht über dem hellen liegen; das andere ist %1.</translation>
    </message>
    <message>
        <source>Looking for cabinets: %1</source>
        <translation>Kabinette werden gesucht: %1</translation>
    </message>
    <message>
        <source>No cabinet answers. Check the wall&apos;s power and its data cables.</source>
        <translation>Kein Kabinett antwortet. Prüfen Sie Stromversorgung und Datenkabel der Wand.</translation>
    </message>
    <message>
        <source>every sender</source>
        <translation>jeder Sender</translation>
    </message>
    <message>
        <source>sender %1</source>
        <translation>Sender %1</translation>
    </message>
    <message>
        <source>every port</source>
        <translation>jeder Port</translation>
    </message>
    <message>
        <source>port %1</source>
        <translation>Port %1</translation>
    </message>
    <message>
        <source>function card %1</source>
        <translation>Funktionskarte %1</translation>
    </message>
    <message>
        <source>every cabinet</source>
        <translation>jedes Kabinett</translation>
    </message>
    <message>
        <source>cabinet %1</source>
        <translation>Kabinett %1</translation>
    </message>
    <message>
        <source>No card answers there. Check the cabinet&apos;s power and its data cable.</source>
        <translation>Dort antwortet keine Karte. Prüfen Sie Stromversorgung und Datenkabel des Kabinetts.</translation>
    </message>
    <message>
        <source>The controller does not know this command. Its model or firmware may lack it.</source>
        <translation>Der Controller kennt diesen Befehl nicht. Modell oder Firmware bieten ihn vielleicht nicht.</translation>
    </message>
    <message>
        <source>The controller refused with code %1.</source>
        <translation>Der Controller hat mit Code %1 abgelehnt.</translation>
    </message>
    <message>
        <source>register %1</source>
        <translation>Register %1</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 Byte</translation>
    </message>
    <message>
        <source>Write %1 = %2 (%3)</source>
        <translation>Schreiben: %1 = %2 (%3)</translation>
    </message>
    <message>
        <source>Read %1 (%2)</source>
        <translation>Lesen: %1 (%2)</translation>
    </message>
    <message>
        <source>The processor refused. This model may not have that input.</source>
        <translation>Der Prozessor hat abgelehnt. Dieses Modell hat den Eingang vielleicht nicht.</translation>
    </message>
    <message>
        <source>The processor refused. Open window 2 on it first; the model must also have that input.</source>
        <translation>Der Prozessor hat abgelehnt. Öffnen Sie dort zuerst Fenster 2; das Modell muss den Eingang auch haben.</translation>
    </message>
    <message>
        <source>The processor refused. That user mode may be empty, or beyond what this model has.</source>
        <translation>Der Prozessor hat abgelehnt. Der Benutzermodus ist vielleicht leer oder bei diesem Modell nicht vorhanden.</translation>
    </message>
    <message>
        <source>The processor refused with code %1. This model may lack the setting.</source>
        <translation>Der Prozessor hat mit Code %1 abgelehnt. Diesem Modell fehlt die Einstellung vielleicht.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Any (offer everything)</source>
        <translation>Beliebig (alles anbieten)</translation>
    </message>
    <message>
        <source>The manual does not say whether port 5005 is TCP or UDP. Try TCP first.</source>
        <translation>Das Handbuch sagt nicht, ob Port 5005 TCP oder UDP ist. Versuchen Sie zuerst TCP.</translation>
    </message>
    <message>
        <source>colour mode</source>
        <translation>Farbmodus</translation>
    </message>
    <message>
        <source>window 2 source</source>
        <translation>Quelle von Fenster 2</translation>
    </message>
    <message>
        <source>user modes 9 to 16</source>
        <translation>Benutzermodi 9 bis 16</translation>
    </message>
    <message>
        <source>output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>Refused with code %1</source>
        <translation>Abgelehnt mit Code %1</translation>
    </message>
    <message>
        <source>%1 has no option &quot;%2&quot;. It has: %3.</source>
        <translation>%1 hat keine Option „%2“. Es gibt: %3.</translation>
    </message>
    <message>
        <source>There is no family &quot;%1&quot;. There are: %2.</source>
        <translation>Es gibt keine Familie „%1“. Es gibt: %2.</translation>
    </message>
    <message>
        <source>Name the serial port, such as COM3 or /dev/ttyUSB0.</source>
        <translation>Nennen Sie den seriellen Anschluss, etwa COM3 oder /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>No device has port 0. Leave the port out to use the usual one.</source>
        <translation>Kein Gerät hat Port 0. Ohne Portangabe gilt der übliche.</translation>
    </message>
    <message>
        <source>The manual describes the serial port only. Sibling models answer on UDP port 1000.</source>
        <translation>Das Handbuch beschreibt nur den seriellen Anschluss. Verwandte Modelle antworten auf UDP-Port 1000.</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>size and position</source>
        <translation>Größe und Position</translation>
    </message>
    <message>
        <source>de-interlace</source>
        <translation>Deinterlacing</translation>
    </message>
    <message>
        <source>display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>colour gains</source>
        <translation>Farbverstärkungen</translation>
    </message>
    <message>
        <source>sharpness</source>
        <translation>Schärfe</translation>
    </message>
    <message>
        <source>Plain colour</source>
        <translation>Farbfläche</translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation>Testbild</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a host. Write HOST or HOST:PORT, and an IPv6 address in brackets.</source>
        <translation>„%1“ ist kein Host. Schreiben Sie HOST oder HOST:PORT, eine IPv6-Adresse in eckigen Klammern.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port. Use a number up to 65535.</source>
        <translation>„%1“ ist kein Port. Nehmen Sie eine Zahl bis 65535.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an option. Write NAME=VALUE.</source>
        <translation>„%1“ ist keine Option. Schreiben Sie NAME=WERT.</translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; is given twice. Remove one.</source>
        <translation>Die Option „%1“ ist doppelt angegeben. Entfernen Sie eine.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address. Write FAMILY+LINK://WHERE, such as m3+serial://COM3 or ovp+tcp://wall-2.</source>
        <translation>„%1“ ist keine Adresse. Schreiben Sie FAMILIE+VERBINDUNG://ORT, etwa m3+serial://COM3 oder ovp+tcp://wall-2.</translation>
    </message>
    <message>
        <source>Sender %1</source>
        <translation>Sender %1</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>Controller</translation>
    </message>
    <message>
        <source>no input signal (DVI)</source>
        <translation>kein Eingangssignal (DVI)</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s) running on the backup line</source>
        <translation>
            <numerusform>%n Kabinett läuft über die Ersatzleitung</numerusform>
            <numerusform>%n Kabinette laufen über die Ersatzleitung</numerusform>
        </translation>
    </message>
    <message>
        <source>supply at %L1 V</source>
        <translation>Versorgung bei %L1 V</translation>
    </message>
    <message>
        <source>smoke</source>
        <translation>Rauch</translation>
    </message>
    <message>
        <source>door %1 is open</source>
        <translation>Tür %1 ist offen</translation>
    </message>
    <message>
        <source>the backup line has taken over</source>
        <translation>die Ersatzleitung hat übernommen</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s) dark</source>
        <translation>
            <numerusform>%n Kabinett dunkel</numerusform>
            <numerusform>%n Kabinette dunkel</numerusform>
        </translation>
    </message>
    <message>
        <source>nothing answers</source>
        <translation>nichts antwortet</translation>
    </message>
    <message>
        <source>nothing after cabinet %1</source>
        <translation>nichts nach Kabinett %1</translation>
    </message>
    <message>
        <source>cabinet %1 does not answer</source>
        <translation>Kabinett %1 antwortet nicht</translation>
    </message>
    <message>
        <source>%1: %2; %3</source>
        <translation>%1: %2; %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>too hot at %L1 °C</source>
        <translation>zu heiß mit %L1 °C</translation>
    </message>
    <message>
        <source>fan %1 at %2 rpm</source>
        <translation>Lüfter %1 bei %2 U/min</translation>
    </message>
    <message>
        <source>Too hot from</source>
        <translation>Zu heiß ab</translation>
    </message>
    <message>
        <source>Clears when cooler by</source>
        <translation>Endet nach Abkühlung um</translation>
    </message>
    <message>
        <source>Voltage too low below</source>
        <translation>Spannung zu niedrig unter</translation>
    </message>
    <message>
        <source>Voltage too high above</source>
        <translation>Spannung zu hoch über</translation>
    </message>
    <message>
        <source>Clears when back inside by</source>
        <translation>Endet nach Rückkehr um</translation>
    </message>
    <message>
        <source>Fan too slow below</source>
        <translation>Lüfter zu langsam unter</translation>
    </message>
    <message>
        <source>A fault must last</source>
        <translation>Mindestdauer einer Störung</translation>
    </message>
    <message>
        <source>The history %1 cannot be used: %2. Check the disk&apos;s free space and the folder&apos;s permissions. Control of the wall goes on.</source>
        <translation>Der Verlauf %1 ist nicht nutzbar: %2. Prüfen Sie den freien Speicherplatz und die Ordnerrechte. Die Steuerung der Wand läuft weiter.</translation>
    </message>
    <message>
        <source>The history %1 cannot be opened: %2. Is its folder writable? Control of the wall goes on.</source>
        <translation>Der Verlauf %1 lässt sich nicht öffnen: %2. Ist sein Ordner beschreibbar? Die Steuerung der Wand läuft weiter.</translation>
    </message>
    <message>
        <source>The history %1 is from a newer WallDesk, and is left as it is.</source>
        <translation>Der Verlauf %1 stammt aus einem neueren WallDesk und bleibt unverändert.</translation>
    </message>
    <message>
        <source>The history was damaged. It is kept as %1, and a new one has begun.</source>
        <translation>Der Verlauf war beschädigt. Er bleibt als %1 erhalten; ein neuer wurde begonnen.</translation>
    </message>
    <message>
        <source>The %1 cabinets do not fit. Add rows or columns.</source>
        <translation>Die %1 Kabinette passen nicht hinein. Fügen Sie Zeilen oder Spalten hinzu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a cabinet&apos;s place. Write sender,port,card,x,y,width,height.</source>
        <translation>„%1“ ist kein Kabinettplatz. Schreiben Sie sender,port,card,x,y,width,height.</translation>
    </message>
    <message>
        <source>The cabinet shows a pattern that could not be put back, so it was left alone.</source>
        <translation>Das Kabinett zeigt ein Testbild, das sich nicht wiederherstellen ließe, und blieb daher unverändert.</translation>
    </message>
    <message>
        <source>%1 has no control &quot;%2&quot; for remote use.</source>
        <translation>%1 hat keine fernsteuerbare Einstellung „%2“.</translation>
    </message>
    <message>
        <source>No cabinet answers.</source>
        <translation>Kein Kabinett antwortet.</translation>
    </message>
    <message>
        <source>%1 cannot be restored: it is not a setting that this link reads back.</source>
        <translation>%1 lässt sich nicht wiederherstellen: Diese Verbindung liest die Einstellung nicht zurück.</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>Sicherung</translation>
    </message>
    <message>
        <source>It is not a WallDesk backup: it needs &quot;family&quot; and &quot;settings&quot;.</source>
        <translation>Das ist keine WallDesk-Sicherung: Es fehlen &quot;family&quot; und &quot;settings&quot;.</translation>
    </message>
    <message>
        <source>It needs a &quot;key&quot; and a &quot;value&quot;.</source>
        <translation>Es braucht &quot;key&quot; und &quot;value&quot;.</translation>
    </message>
    <message>
        <source>This backup is of the family %1, and the device is of %2. Choose another file.</source>
        <translation>Diese Sicherung gehört zur Familie %1, das Gerät zu %2. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>Nothing can be read over this link, so there is nothing to back up.</source>
        <translation>Über diese Verbindung lässt sich nichts lesen; es gibt nichts zu sichern.</translation>
    </message>
    <message>
        <source>Looking at the device</source>
        <translation>Gerät wird untersucht</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>The device gave none of its settings, so there is nothing to back up.</source>
        <translation>Das Gerät hat keine Einstellung geliefert; es gibt nichts zu sichern.</translation>
    </message>
    <message>
        <source>Comparing %1</source>
        <translation>%1 wird verglichen</translation>
    </message>
    <message>
        <source>Restoring %1</source>
        <translation>%1 wird wiederhergestellt</translation>
    </message>
    <message>
        <source>These settings still differ from the backup:</source>
        <translation>Diese Einstellungen weichen noch von der Sicherung ab:</translation>
    </message>
    <message>
        <source>Nothing was applied.</source>
        <translation>Nichts wurde angewendet.</translation>
    </message>
    <message>
        <source>Another WallDesk has this project open. Most devices serve one program at a time, and the last save wins: close one of the two.</source>
        <translation>Ein anderes WallDesk hat dieses Projekt geöffnet. Die meisten Geräte bedienen nur ein Programm, und das letzte Speichern gilt: Schließen Sie eines von beiden.</translation>
    </message>
    <message>
        <source>Cannot listen for %1 on UDP port %2: %3. Close the vendor&apos;s tool.</source>
        <translation>Auf UDP-Port %2 kann nicht nach %1 gelauscht werden: %3. Schließen Sie das Herstellerprogramm.</translation>
    </message>
    <message>
        <source>It must be an object, in { }.</source>
        <translation>Es muss ein Objekt in { } sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2.</source>
        <translation>&quot;%1&quot; muss Folgendes sein: %2.</translation>
    </message>
    <message>
        <source>text, in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>a list, in [ ]</source>
        <translation>eine Liste in [ ]</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than the limit of %2 entries.</source>
        <translation>&quot;%1&quot; überschreitet die Grenze von %2 Einträgen.</translation>
    </message>
    <message>
        <source>a list of texts</source>
        <translation>eine Liste von Texten</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the end of a chain. Write it like port=2,card=48.</source>
        <translation>„%1“ ist kein Kettenende. Schreiben Sie etwa port=2,card=48.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number, text, true or false.</source>
        <translation>&quot;%1&quot; muss eine Zahl, Text, true oder false sein.</translation>
    </message>
    <message>
        <source>project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Another scene has this name. Rename one.</source>
        <translation>Eine andere Szene hat diesen Namen. Benennen Sie eine um.</translation>
    </message>
    <message>
        <source>Give it a name.</source>
        <translation>Geben Sie einen Namen an.</translation>
    </message>
    <message>
        <source>It needs either a &quot;scene&quot; or a &quot;brightness&quot;.</source>
        <translation>Es braucht entweder &quot;scene&quot; oder &quot;brightness&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day. Write mon, tue, wed, thu, fri, sat or sun.</source>
        <translation>„%1“ ist kein Tag. Schreiben Sie mon, tue, wed, thu, fri, sat oder sun.</translation>
    </message>
    <message>
        <source>&quot;time&quot; must be like 18:30, sunrise or sunset-30.</source>
        <translation>&quot;time&quot; muss wie 18:30, sunrise oder sunset-30 aussehen.</translation>
    </message>
    <message>
        <source>Sunrise and sunset need &quot;latitude&quot; and &quot;longitude&quot;.</source>
        <translation>Sonnenaufgang und -untergang brauchen &quot;latitude&quot; und &quot;longitude&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time zone. Write one like Europe/Berlin.</source>
        <translation>„%1“ ist keine Zeitzone. Schreiben Sie etwa Europe/Berlin.</translation>
    </message>
    <message>
        <source>Nothing has been recorded in this time.</source>
        <translation>In diesem Zeitraum wurde nichts aufgezeichnet.</translation>
    </message>
    <message>
        <source>Name of %1</source>
        <translation>Name von %1</translation>
    </message>
    <message>
        <source>WallDesk backups</source>
        <translation>WallDesk-Sicherungen</translation>
    </message>
    <message>
        <source>Back up %1</source>
        <translation>%1 sichern</translation>
    </message>
    <message numerus="yes">
        <source>%n setting(s) saved.</source>
        <translation>
            <numerusform>%n Einstellung gesichert.</numerusform>
            <numerusform>%n Einstellungen gesichert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translation>%1 wiederherstellen</translation>
    </message>
    <message>
        <source>The device already holds every setting of this backup.</source>
        <translation>Das Gerät hat bereits jede Einstellung dieser Sicherung.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>On the device</source>
        <translation>Im Gerät</translation>
    </message>
    <message>
        <source>In the backup</source>
        <translation>In der Sicherung</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>The backup is from %1. These settings differ; writing them changes what the wall shows.</source>
        <translation>Die Sicherung stammt von %1. Diese Einstellungen weichen ab; sie zu schreiben ändert, was die Wand zeigt.</translation>
    </message>
    <message>
        <source>Restored, and verified by reading back.</source>
        <translation>Wiederhergestellt und durch Zurücklesen geprüft.</translation>
    </message>
    <message>
        <source>Check of %1</source>
        <translation>Prüfung von %1</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>Textdateien</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Sichern…</translation>
    </message>
    <message>
        <source>Saves every setting that can be read to a file.</source>
        <translation>Speichert jede lesbare Einstellung in einer Datei.</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Wiederherstellen…</translation>
    </message>
    <message>
        <source>Shows what differs from a backup, then writes it and reads it back. Works onto a spare unit too.</source>
        <translation>Zeigt die Abweichungen von einer Sicherung, schreibt sie und liest sie zurück. Geht auch mit einem Ersatzgerät.</translation>
    </message>
    <message>
        <source>Check this device…</source>
        <translation>Dieses Gerät prüfen…</translation>
    </message>
    <message>
        <source>Lists which reads the device answers, and how. It changes nothing.</source>
        <translation>Listet, welche Lesebefehle das Gerät wie beantwortet. Es ändert nichts.</translation>
    </message>
    <message>
        <source>Health report: %1</source>
        <translation>Zustandsbericht: %1</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Cabinets</source>
        <translation>Kabinette</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Hottest</source>
        <translation>Am heißesten</translation>
    </message>
    <message>
        <source>Lowest voltage</source>
        <translation>Min. Spannung</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Gelesen</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>read %1</source>
        <translation>gelesen %1</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>Feuchte</translation>
    </message>
    <message>
        <source>open</source>
        <translation>offen</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>geschlossen</translation>
    </message>
    <message>
        <source>Monitor card</source>
        <translation>Monitorkarte</translation>
    </message>
    <message>
        <source>Smoke</source>
        <translation>Rauch</translation>
    </message>
    <message>
        <source>detected</source>
        <translation>erkannt</translation>
    </message>
    <message>
        <source>Fans</source>
        <translation>Lüfter</translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation>Netzteile</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Türen</translation>
    </message>
    <message>
        <source>DVI ok</source>
        <translation>DVI ok</translation>
    </message>
    <message>
        <source>No DVI</source>
        <translation>Kein DVI</translation>
    </message>
    <message>
        <source>port %1 is the backup line</source>
        <translation>Port %1 ist die Ersatzleitung</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>Unbeantwortet</translation>
    </message>
    <message>
        <source>%1 of %2 requests</source>
        <translation>%1 von %2 Anfragen</translation>
    </message>
    <message numerus="yes">
        <source>%n alarm(s)</source>
        <translation>
            <numerusform>%n Alarm</numerusform>
            <numerusform>%n Alarme</numerusform>
        </translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Schedule entry</source>
        <translation>Zeitplaneintrag</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>At a time of day</source>
        <translation>Zu einer Uhrzeit</translation>
    </message>
    <message>
        <source>Sunrise</source>
        <translation>Sonnenaufgang</translation>
    </message>
    <message>
        <source>Sunset</source>
        <translation>Sonnenuntergang</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Minutes after (negative: before)</source>
        <translation>Minuten danach (negativ: davor)</translation>
    </message>
    <message>
        <source>Set the brightness</source>
        <translation>Helligkeit setzen</translation>
    </message>
    <message>
        <source>Recall &quot;%1&quot;</source>
        <translation>„%1“ abrufen</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>Wände</translation>
    </message>
    <message>
        <source>Tick at least one day.</source>
        <translation>Haken Sie mindestens einen Tag an.</translation>
    </message>
    <message>
        <source>Sunrise and sunset need the venue&apos;s position. Give it under &quot;Place&quot; first.</source>
        <translation>Sonnenaufgang und -untergang brauchen die Lage des Orts. Geben Sie sie zuerst unter „Ort“ an.</translation>
    </message>
    <message>
        <source>A schedule holds at most %1 entries.</source>
        <translation>Ein Zeitplan fasst höchstens %1 Einträge.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>The position gives sunrise and sunset. South and west are negative.</source>
        <translation>Aus der Lage folgen Sonnenaufgang und -untergang. Süd und West sind negativ.</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>This computer&apos;s</source>
        <translation>Die dieses Computers</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Light sensor</source>
        <translation>Lichtsensor</translation>
    </message>
    <message>
        <source>While the schedule is armed, brightness follows the light, on screens of any make.</source>
        <translation>Solange der Zeitplan aktiv ist, folgt die Helligkeit dem Licht, auf Wänden jedes Fabrikats.</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>Level without a reading</source>
        <translation>Pegel ohne Messwert</translation>
    </message>
    <message>
        <source>The dark end must lie below the bright end.</source>
        <translation>Das dunkle Ende muss unter dem hellen liegen.</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Täglich</translation>
    </message>
    <message>
        <source>Backup and check</source>
        <translation>Sicherung und Prüfung</translation>
    </message>
    <message>
        <source>The curve is drawn once it has been read.</source>
        <translation>Die Kurve erscheint, sobald sie gelesen ist.</translation>
    </message>
    <message>
        <source>The staircase is drawn once both ends and the number of steps are set.</source>
        <translation>Die Treppe erscheint, sobald beide Enden und die Stufenzahl gesetzt sind.</translation>
    </message>
    <message>
        <source>now: %1</source>
        <translation>jetzt: %1</translation>
    </message>
    <message>
        <source>Gamma curve</source>
        <translation>Gammakurve</translation>
    </message>
    <message>
        <source>Brightness by light</source>
        <translation>Helligkeit nach Licht</translation>
    </message>
    <message>
        <source>Serial port or USB</source>
        <translation>Seriell oder USB</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Default (%1)</source>
        <translation>Standard (%1)</translation>
    </message>
    <message>
        <source>New group</source>
        <translation>Neue Gruppe</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Alarm settings</source>
        <translation>Alarmeinstellungen</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>The low voltage limit must lie below the high one.</source>
        <translation>Die untere Spannungsgrenze muss unter der oberen liegen.</translation>
    </message>
    <message>
        <source>The webhook must be an http or https address, or empty.</source>
        <translation>Der Webhook muss eine http- oder https-Adresse oder leer sein.</translation>
    </message>
    <message>
        <source>Alarm log</source>
        <translation>Alarmprotokoll</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Seit</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>No alarm has been logged.</source>
        <translation>Es wurde kein Alarm protokolliert.</translation>
    </message>
    <message>
        <source>The earlier settings are kept in %1</source>
        <translation>Die früheren Einstellungen liegen in %1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>on backup</source>
        <translation>auf Ersatz</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>old reading</source>
        <translation>alter Messwert</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Bit errors</source>
        <translation>Bitfehler</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>No DVI on sender %1</source>
        <translation>Kein DVI an Sender %1</translation>
    </message>
    <message>
        <source>does not answer</source>
        <translation>antwortet nicht</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Line %1 (%2): %3</source>
        <translation>Zeile %1 (%2): %3</translation>
    </message>
    <message>
        <source>Line %1 has &quot;%2&quot; a second time. Keep one of the two.</source>
        <translation>Zeile %1 enthält &quot;%2&quot; ein zweites Mal. Behalten Sie eines von beiden.</translation>
    </message>
    <message>
        <source>%1 is not a WallDesk history, and is left as it is. Choose another file.</source>
        <translation>%1 ist kein WallDesk-Verlauf und bleibt unverändert. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>Another program keeps the history %1 locked, so nothing is recorded. Close it. Control of the wall goes on.</source>
        <translation>Ein anderes Programm hält den Verlauf %1 gesperrt, daher wird nichts aufgezeichnet. Schließen Sie es. Die Steuerung der Wand läuft weiter.</translation>
    </message>
    <message>
        <source>No copy of the present settings could be kept, so they were not changed. %1</source>
        <translation>Die aktuellen Einstellungen ließen sich nicht sichern, daher wurden sie nicht geändert. %1</translation>
    </message>
    <message>
        <source>Write &quot;%1&quot; as &quot;%2&quot;.</source>
        <translation>Schreiben Sie &quot;%1&quot; als &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number from %2 to %3, without a thousands separator.</source>
        <translation>&quot;%1&quot; muss eine Zahl von %2 bis %3 sein, ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a group. List its devices instead.</source>
        <translation>&quot;%1&quot; ist eine Gruppe. Nennen Sie stattdessen ihre Geräte.</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>gemischt</translation>
    </message>
    <message>
        <source>Cards are counted on each port. Name the port too, as in port=1,card=5.</source>
        <translation>Karten werden je Port gezählt. Nennen Sie auch den Port, etwa port=1,card=5.</translation>
    </message>
    <message>
        <source>There is no %1 %2: this device has 1 to %3.</source>
        <translation>%1 %2 gibt es nicht: Dieses Gerät hat 1 bis %3.</translation>
    </message>
    <message>
        <source>true or false, without quotes</source>
        <translation>true oder false, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be divided into screens. Use the device&apos;s own name.</source>
        <translation>„%1“ lässt sich nicht in Wände teilen. Verwenden Sie den Namen des Geräts.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no part of &quot;%2&quot;. Its parts are named by: %3.</source>
        <translation>„%1“ ist kein Teil von „%2“. Die Teile werden benannt mit: %3.</translation>
    </message>
    <message>
        <source>Another device, screen or group is called &quot;%1&quot;. Choose another name.</source>
        <translation>Ein anderes Gerät, eine Wand oder eine Gruppe heißt „%1“. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>A project holds at most %1 devices, screens and groups.</source>
        <translation>Ein Projekt fasst höchstens %1 Geräte, Wände und Gruppen.</translation>
    </message>
    <message>
        <source>There is no device &quot;%1&quot;. Give &quot;device&quot; the name of one of the project&apos;s devices.</source>
        <translation>Es gibt kein Gerät „%1“. Geben Sie bei &quot;device&quot; den Namen eines Geräts des Projekts an.</translation>
    </message>
    <message>
        <source>Say which parts of &quot;%1&quot; it is, as in &quot;at&quot;: [&quot;port=1&quot;].</source>
        <translation>Geben Sie an, welche Teile von „%1“ gemeint sind, etwa &quot;at&quot;: [&quot;port=1&quot;].</translation>
    </message>
    <message>
        <source>%1 overlaps another of this screen&apos;s parts. Remove one.</source>
        <translation>%1 überschneidet sich mit einem anderen Teil dieser Wand. Entfernen Sie einen.</translation>
    </message>
    <message>
        <source>%1 overlaps the screen &quot;%2&quot;. A part belongs to one screen; to move several together, make a group.</source>
        <translation>%1 überschneidet sich mit der Wand „%2“. Ein Teil gehört zu einer Wand; um mehrere gemeinsam zu steuern, legen Sie eine Gruppe an.</translation>
    </message>
    <message>
        <source>%1 is a setup setting, which a scene cannot hold.</source>
        <translation>%1 gehört zur Einrichtung und kann nicht Teil einer Szene sein.</translation>
    </message>
    <message>
        <source>The wall may not show what is held. %1</source>
        <translation>Die Wand zeigt womöglich nicht, was das Pult hält. %1</translation>
    </message>
    <message>
        <source>The device was closed.</source>
        <translation>Das Gerät wurde geschlossen.</translation>
    </message>
    <message>
        <source>A newer value took its place.</source>
        <translation>Ein neuerer Wert hat ihn ersetzt.</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Mitglieder</translation>
    </message>
    <message>
        <source>Tick at least one device or screen.</source>
        <translation>Wählen Sie mindestens ein Gerät oder eine Wand.</translation>
    </message>
    <message>
        <source>no backup controller</source>
        <translation>kein Reserve-Controller</translation>
    </message>
    <message>
        <source>the backup controller stands by</source>
        <translation>der Reserve-Controller steht bereit</translation>
    </message>
    <message>
        <source>both controllers are in use</source>
        <translation>beide Controller sind in Betrieb</translation>
    </message>
    <message>
        <source>the backup controller has failed</source>
        <translation>der Reserve-Controller ist ausgefallen</translation>
    </message>
    <message>
        <source>the primary controller has failed</source>
        <translation>der Haupt-Controller ist ausgefallen</translation>
    </message>
    <message>
        <source>running on the backup controller</source>
        <translation>läuft auf dem Reserve-Controller</translation>
    </message>
    <message>
        <source>both controllers have failed</source>
        <translation>beide Controller sind ausgefallen</translation>
    </message>
    <message>
        <source>Line %1 names a cabinet a second time. Keep one of the two.</source>
        <translation>Zeile %1 nennt ein Kabinett zum zweiten Mal. Behalten Sie eine der beiden.</translation>
    </message>
    <message>
        <source>Cabinet numbers</source>
        <translation>Kabinettnummern</translation>
    </message>
    <message>
        <source>This protocol only writes: it shows no true state and no temperature. HTTP is recommended. Only this one has the 3D eye and per-output display.</source>
        <translation>Dieses Protokoll schreibt nur: Es zeigt weder den wahren Zustand noch Temperaturen. HTTP wird empfohlen. Nur dieses hat das 3D-Auge und die Anzeige je Ausgang.</translation>
    </message>
    <message>
        <source>The controller is locked by another program. Close VMP, or unlock it there.</source>
        <translation>Ein anderes Programm sperrt den Controller. Schließen Sie VMP oder entsperren Sie ihn dort.</translation>
    </message>
    <message>
        <source>The controller does not allow this while it is genlocked. Change its sync source first.</source>
        <translation>Der Controller erlaubt das bei aktivem Genlock nicht. Ändern Sie zuerst seine Sync-Quelle.</translation>
    </message>
    <message>
        <source>The controller refused %1 with code %2. %3</source>
        <translation>Der Controller hat %1 mit Code %2 abgelehnt. %3</translation>
    </message>
    <message>
        <source>Recommended: shows the true state and temperatures. It needs firmware V1.4.0 or later.</source>
        <translation>Empfohlen: zeigt den wahren Zustand und Temperaturen. Benötigt Firmware V1.4.0 oder neuer.</translation>
    </message>
    <message>
        <source>Checkerboard</source>
        <translation>Schachbrett</translation>
    </message>
    <message>
        <source>input selection</source>
        <translation>Eingangswahl</translation>
    </message>
    <message>
        <source>input signals</source>
        <translation>Eingangssignale</translation>
    </message>
    <message>
        <source>cabinet numbers</source>
        <translation>Kabinettnummern</translation>
    </message>
    <message>
        <source>An EDID is 128 or 256 bytes that start 00 FF FF FF FF FF FF 00.</source>
        <translation>Eine EDID hat 128 oder 256 Bytes und beginnt mit 00 FF FF FF FF FF FF 00.</translation>
    </message>
    <message>
        <source>Its gamma table fits no known form, and a wrong one can spoil the picture. Set gamma in NovaLCT, or put back a copy of the tables.</source>
        <translation>Die Gammatabelle hat keine bekannte Form, und eine falsche kann das Bild verderben. Stellen Sie Gamma in NovaLCT ein oder spielen Sie eine Kopie der Tabellen zurück.</translation>
    </message>
    <message>
        <source>It holds one gamma table for all colours. Give 256 numbers.</source>
        <translation>Es hat eine Gammatabelle für alle Farben. Geben Sie 256 Zahlen an.</translation>
    </message>
    <message>
        <source>Its gamma table ends at %1, and one that ends at %2 can spoil the picture. Give a table of its own scale.</source>
        <translation>Die Gammatabelle endet bei %1; eine, die bei %2 endet, kann das Bild verderben. Geben Sie eine Tabelle in derselben Skala an.</translation>
    </message>
    <message>
        <source>The sender holds no cabinet layout. Set up its screen, or import a file.</source>
        <translation>Der Sender enthält keine Kabinettanordnung. Richten Sie seine Wand ein oder importieren Sie eine Datei.</translation>
    </message>
    <message>
        <source>The layout holds more than %1 cabinets, so it is probably damaged. Save it again in NovaLCT.</source>
        <translation>Die Anordnung hat mehr als %1 Kabinette und ist wohl beschädigt. Speichern Sie sie in NovaLCT erneut.</translation>
    </message>
    <message>
        <source>The layout gives two places to %1. Correct it in NovaLCT.</source>
        <translation>Die Anordnung nennt zwei Plätze für %1. Korrigieren Sie das in NovaLCT.</translation>
    </message>
    <message>
        <source>signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuell</translation>
    </message>
    <message>
        <source>This is not a NovaLCT screen layout. Save a .scr or .scfg file in NovaLCT.</source>
        <translation>Das ist keine NovaLCT-Anordnung. Speichern Sie in NovaLCT eine .scr- oder .scfg-Datei.</translation>
    </message>
    <message>
        <source>The layout has a screen of type %1, which is not known. Save it in NovaLCT as a standard or a complex screen.</source>
        <translation>Die Anordnung hat eine Wand des unbekannten Typs %1. Speichern Sie sie in NovaLCT als Standard- oder komplexe Wand.</translation>
    </message>
    <message>
        <source>The layout would unpack to more than 8 MB, or takes more than 512 kB packed, so it is probably damaged. Save it again in NovaLCT.</source>
        <translation>Die Anordnung wäre entpackt größer als 8 MB oder ist gepackt größer als 512 kB und damit wohl beschädigt. Speichern Sie sie in NovaLCT erneut.</translation>
    </message>
    <message>
        <source>Only for a VSP 198S: sibling models number their inputs differently, so a VSP 628 Pro would switch to the wrong one.</source>
        <translation>Nur für den VSP 198S: Schwestermodelle nummerieren ihre Eingänge anders, ein VSP 628 Pro würde auf den falschen schalten.</translation>
    </message>
    <message>
        <source>power supply %1 reports a fault</source>
        <translation>Netzteil %1 meldet einen Fehler</translation>
    </message>
    <message>
        <source>%1 of %2 power supplies sound</source>
        <translation>%1 von %2 Netzteilen in Ordnung</translation>
    </message>
    <message>
        <source>ports with a link: %1</source>
        <translation>Ports mit Verbindung: %1</translation>
    </message>
    <message>
        <source>Its model</source>
        <translation>Ihr Modell</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>Another scene is called &quot;%1&quot;. Choose another name.</source>
        <translation>Eine andere Szene heißt „%1“. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>A project holds at most %1 scenes.</source>
        <translation>Ein Projekt fasst höchstens %1 Szenen.</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>Szene %1</translation>
    </message>
    <message>
        <source>Level of %1</source>
        <translation>Helligkeit von %1</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>This device cannot be asked how bright it is. Give it a level once, and the master works from that.</source>
        <translation>Dieses Gerät kann nicht nach seiner Helligkeit gefragt werden. Geben Sie ihm einmal einen Wert, dann geht der Master davon aus.</translation>
    </message>
    <message>
        <source>Level with the master at 100 %</source>
        <translation>Helligkeit bei Master 100 %</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Try now</source>
        <translation>Erneut</translation>
    </message>
    <message>
        <source>WallDesk also keeps trying by itself.</source>
        <translation>WallDesk versucht es auch von selbst weiter.</translation>
    </message>
    <message>
        <source>Put right</source>
        <translation>Berichtigen</translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation>So lassen</translation>
    </message>
    <message>
        <source>Takes what the cabinets show now for what they should show.</source>
        <translation>Übernimmt, was die Kabinette jetzt zeigen, als Sollzustand.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Sends the hold to every wall again.</source>
        <translation>Sendet den Zustand erneut an jede Wand.</translation>
    </message>
    <message>
        <source>Set level…</source>
        <translation>Wert…</translation>
    </message>
    <message>
        <source>Rejoin</source>
        <translation>Einreihen</translation>
    </message>
    <message>
        <source>Puts this screen back under the blackout or the freeze.</source>
        <translation>Stellt diese Wand wieder unter Blackout oder Standbild.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Shows the input again.</source>
        <translation>Zeigt wieder den Eingang.</translation>
    </message>
    <message>
        <source>on air</source>
        <translation>auf Sendung</translation>
    </message>
    <message>
        <source>since %1</source>
        <translation>seit %1</translation>
    </message>
    <message numerus="yes">
        <source>%n drop-out(s)</source>
        <translation>
            <numerusform>%n Aussetzer</numerusform>
            <numerusform>%n Aussetzer</numerusform>
        </translation>
    </message>
    <message>
        <source>present</source>
        <translation>liegt an</translation>
    </message>
    <message>
        <source>%1 dark</source>
        <translation>%1 dunkel</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s)</source>
        <translation>
            <numerusform>%n Kabinett</numerusform>
            <numerusform>%n Kabinette</numerusform>
        </translation>
    </message>
    <message>
        <source>fault</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>ready</source>
        <translation>bereit</translation>
    </message>
    <message>
        <source>Screen</source>
        <comment>what the audience sees</comment>
        <translation>Wand</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Redundancy</source>
        <translation>Redundanz</translation>
    </message>
    <message numerus="yes">
        <source>No fault is known on %n screen(s)</source>
        <translation>
            <numerusform>Kein Fehler bekannt auf %n Wand</numerusform>
            <numerusform>Kein Fehler bekannt auf %n Wänden</numerusform>
        </translation>
    </message>
    <message>
        <source>Screens that need attention: %1 of %2</source>
        <translation>Wände mit Handlungsbedarf: %1 von %2</translation>
    </message>
    <message>
        <source>Since %1: %2</source>
        <translation>Seit %1: %2</translation>
    </message>
    <message>
        <source>Last seen: %1.</source>
        <translation>Zuletzt: %1.</translation>
    </message>
    <message>
        <source>Its level cannot be read, so the master has none to scale.</source>
        <translation>Die Helligkeit ist nicht lesbar; dem Master fehlt ein Ausgangswert.</translation>
    </message>
    <message>
        <source>It was set by hand, past the show bar.</source>
        <translation>Von Hand gesetzt, an der Showleiste vorbei.</translation>
    </message>
    <message>
        <source>It cannot go black, so it is at its lowest step.</source>
        <translation>Kann nicht schwarz werden, steht daher auf der kleinsten Stufe.</translation>
    </message>
    <message>
        <source>It cannot freeze.</source>
        <translation>Kann kein Standbild.</translation>
    </message>
    <message>
        <source>Its parts differ. Set it to make them equal.</source>
        <translation>Die Teile weichen voneinander ab. Neu setzen gleicht sie an.</translation>
    </message>
    <message>
        <source>Also: %1.</source>
        <translation>Außerdem: %1.</translation>
    </message>
    <message>
        <source>never seen</source>
        <translation>nie gesehen</translation>
    </message>
    <message>
        <source>%1 × master</source>
        <translation>%1 × Master</translation>
    </message>
    <message>
        <source>too hot</source>
        <translation>zu heiß</translation>
    </message>
    <message>
        <source>voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>fan</source>
        <translation>Lüfter</translation>
    </message>
    <message>
        <source>door open</source>
        <translation>Tür offen</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>Freigegeben</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Offline</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Verbindet</translation>
    </message>
    <message>
        <source>Not following</source>
        <translation>Folgt nicht</translation>
    </message>
    <message>
        <source>Excepted</source>
        <translation>Ausgenommen</translation>
    </message>
    <message>
        <source>Dimmed</source>
        <translation>Gedimmt</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Gemischt</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>Standbild</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
    <message>
        <source>Still moving</source>
        <translation>Läuft weiter</translation>
    </message>
    <message>
        <source>No colour</source>
        <translation>Keine Farbe</translation>
    </message>
    <message>
        <source>Amber</source>
        <translation>Bernstein</translation>
    </message>
    <message>
        <source>Violet</source>
        <translation>Violett</translation>
    </message>
    <message>
        <source>Blackout</source>
        <translation>Blackout</translation>
    </message>
    <message>
        <source>End the blackout</source>
        <translation>Blackout beenden</translation>
    </message>
    <message>
        <source>End the freeze</source>
        <translation>Standbild beenden</translation>
    </message>
    <message>
        <source>Master up</source>
        <translation>Master höher</translation>
    </message>
    <message>
        <source>Master down</source>
        <translation>Master tiefer</translation>
    </message>
    <message>
        <source>These drafts were not applied:</source>
        <translation>Diese Entwürfe wurden nicht angewendet:</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Read back from the device.</source>
        <translation>Vom Gerät zurückgelesen.</translation>
    </message>
    <message>
        <source>The device took it, and cannot be asked what it holds.</source>
        <translation>Das Gerät hat es angenommen, kann aber nicht abgefragt werden.</translation>
    </message>
    <message>
        <source>On its way to the device.</source>
        <translation>Unterwegs zum Gerät.</translation>
    </message>
    <message>
        <source>The last change failed. This is the last known value.</source>
        <translation>Die letzte Änderung schlug fehl. Dies ist der letzte bekannte Wert.</translation>
    </message>
    <message>
        <source>It was so, and may have changed since.</source>
        <translation>So war es; es kann sich seither geändert haben.</translation>
    </message>
    <message>
        <source>Not read yet, or the device cannot be asked.</source>
        <translation>Noch nicht gelesen, oder das Gerät kann nicht abgefragt werden.</translation>
    </message>
    <message>
        <source>Answer time</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>Time offline</source>
        <translation>Zeit offline</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>vor %1</translation>
    </message>
    <message>
        <source>Save the health report</source>
        <translation>Zustandsbericht speichern</translation>
    </message>
    <message>
        <source>The report is saved as %1</source>
        <translation>Der Bericht ist gespeichert als %1</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>PDF-Dateien</translation>
    </message>
    <message>
        <source>own: %1</source>
        <translation>eigen: %1</translation>
    </message>
    <message>
        <source>The file is not a whole ZIP archive: it is cut short, damaged or of another kind. Get it again.</source>
        <translation>Die Datei ist kein vollständiges ZIP-Archiv: Sie ist abgeschnitten, beschädigt oder von anderer Art. Besorgen Sie sie neu.</translation>
    </message>
    <message>
        <source>The archive holds more than %1 files. Unpack it, and choose one.</source>
        <translation>Das Archiv enthält mehr als %1 Dateien. Entpacken Sie es und wählen Sie eine.</translation>
    </message>
    <message>
        <source>The archive would unpack to more than %1 MB, so it is not the file that is meant.</source>
        <translation>Das Archiv wäre entpackt größer als %1 MB und ist daher nicht die gemeinte Datei.</translation>
    </message>
    <message>
        <source>apply the layout</source>
        <translation>Layout anwenden</translation>
    </message>
    <message>
        <source>recalculate</source>
        <translation>neu berechnen</translation>
    </message>
    <message>
        <source>cabinet size</source>
        <translation>Kabinettgröße</translation>
    </message>
    <message>
        <source>The cabinet file is cut short or damaged. Get it again from the cabinet&apos;s maker.</source>
        <translation>Die Kabinettdatei ist abgeschnitten oder beschädigt. Fordern Sie sie beim Hersteller neu an.</translation>
    </message>
    <message>
        <source>The file does not say which modules it is for, so it cannot be checked. Save it again in NovaLCT.</source>
        <translation>Die Datei nennt ihre Module nicht und lässt sich daher nicht prüfen. Speichern Sie sie in NovaLCT neu.</translation>
    </message>
    <message>
        <source>The file&apos;s description is nested too deeply, or declares entities, as none from NovaLCT does.</source>
        <translation>Die Beschreibung in der Datei ist zu tief verschachtelt oder deklariert Entitäten, was bei NovaLCT nie vorkommt.</translation>
    </message>
    <message>
        <source>Record %1 of the file is of a kind that WallDesk does not know. Send this file with NovaLCT.</source>
        <translation>Eintrag %1 der Datei ist von einer Art, die WallDesk nicht kennt. Senden Sie diese Datei mit NovaLCT.</translation>
    </message>
    <message>
        <source>The file has over %1 records or waits for over five minutes, so it is probably damaged.</source>
        <translation>Die Datei hat über %1 Einträge oder wartet über fünf Minuten; sie ist wohl beschädigt.</translation>
    </message>
    <message>
        <source>This is XML, as an older .rcfg is. Open it in NovaLCT, and save it as .rcfgx.</source>
        <translation>Das ist XML, wie eine ältere .rcfg. Öffnen Sie sie in NovaLCT und speichern Sie sie als .rcfgx.</translation>
    </message>
    <message>
        <source>This is not an .rcfgx, which holds one .bin. An NCP package, or an archive of several files, cannot be sent.</source>
        <translation>Das ist keine .rcfgx, die genau eine .bin enthält. Ein NCP-Paket oder ein Archiv mehrerer Dateien lässt sich nicht senden.</translation>
    </message>
    <message>
        <source>Counting the cabinets</source>
        <translation>Kabinette werden gezählt</translation>
    </message>
    <message>
        <source>Sender %1 is set as the backup of another unit, and a layout would end that. Use NovaLCT.</source>
        <translation>Sender %1 ist als Reserve eines anderen Geräts eingestellt, und ein Layout würde das aufheben. Verwenden Sie NovaLCT.</translation>
    </message>
    <message>
        <source>%1 is set as a backup, but of no one port of its own sender. A layout would end that. Use NovaLCT, or clear its redundancy there.</source>
        <translation>%1 ist als Reserve eingestellt, aber für keinen eindeutigen Port seines Senders. Ein Layout würde das aufheben. Verwenden Sie NovaLCT oder löschen Sie dort die Redundanz.</translation>
    </message>
    <message>
        <source>A further sender in the chain has backup ports, which a layout would end. Add senders=%1 to the address.</source>
        <translation>Ein weiterer Sender der Kette hat Reserveports, die ein Layout aufheben würde. Ergänzen Sie die Adresse um senders=%1.</translation>
    </message>
    <message>
        <source>Reading the layout</source>
        <translation>Layout wird gelesen</translation>
    </message>
    <message>
        <source>Keeping a copy of the present layout</source>
        <translation>Jetziges Layout wird gesichert</translation>
    </message>
    <message>
        <source>Reading it back</source>
        <translation>Wird zurückgelesen</translation>
    </message>
    <message>
        <source>Sending the layout</source>
        <translation>Layout wird gesendet</translation>
    </message>
    <message>
        <source>Putting the layout back</source>
        <translation>Layout wird wiederhergestellt</translation>
    </message>
    <message>
        <source>The sender has no layout in force, or no cabinet answers. Send a layout first, with the wall switched on.</source>
        <translation>Im Sender gilt kein Layout, oder kein Kabinett antwortet. Senden Sie zuerst bei eingeschalteter Wand ein Layout.</translation>
    </message>
    <message>
        <source>Storing the layout</source>
        <translation>Layout wird gespeichert</translation>
    </message>
    <message>
        <source>Sending the cabinet file</source>
        <translation>Kabinettdatei wird gesendet</translation>
    </message>
    <message>
        <source>%1 has no place in the sender&apos;s layout. Send a layout that has it first.</source>
        <translation>%1 hat keinen Platz im Layout des Senders. Senden Sie zuerst ein Layout, das es enthält.</translation>
    </message>
    <message>
        <source>Giving it its size</source>
        <translation>Größe wird gesetzt</translation>
    </message>
    <message>
        <source>The %1 is set up in another way, which WallDesk does not know. Use NovaLCT for its screen connection.</source>
        <translation>Das Modell %1 wird auf eine Weise eingerichtet, die WallDesk nicht kennt. Verwenden Sie NovaLCT für seine Verkabelung.</translation>
    </message>
    <message>
        <source>Taurus player</source>
        <translation>Taurus-Player</translation>
    </message>
    <message>
        <source>The model %1 is not known, and nor is how it takes a layout. Use NovaLCT for its screen connection.</source>
        <translation>Das Modell %1 ist unbekannt, ebenso wie es ein Layout annimmt. Verwenden Sie NovaLCT für seine Verkabelung.</translation>
    </message>
    <message>
        <source>Register %1</source>
        <translation>Register %1</translation>
    </message>
    <message>
        <source>The cabinets need %1 s more. Keep their power on.</source>
        <translation>Die Kabinette brauchen noch %1 s. Lassen Sie den Strom an.</translation>
    </message>
    <message>
        <source>%1 reads back as something other than what was written.</source>
        <translation>%1 liest sich anders zurück, als es geschrieben wurde.</translation>
    </message>
    <message>
        <source>Write %1 of the copy is damaged, or is no part of a layout.</source>
        <translation>Schreibvorgang %1 der Kopie ist beschädigt oder gehört zu keinem Layout.</translation>
    </message>
    <message>
        <source>%1, device type %2</source>
        <translation>%1, Gerätetyp %2</translation>
    </message>
    <message>
        <source>driver chip %1, not %2</source>
        <translation>Treiberchip %1 statt %2</translation>
    </message>
    <message>
        <source>scan 1/%1, not 1/%2</source>
        <translation>Scan 1/%1 statt 1/%2</translation>
    </message>
    <message>
        <source>modules of %1, not %2</source>
        <translation>Module mit %1 statt %2</translation>
    </message>
    <message>
        <source>Cabinets are named by sender, port and card.</source>
        <translation>Kabinette werden mit Sender, Port und Karte angegeben.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 und %n weiteres</numerusform>
            <numerusform>%1 und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>its neighbours differ too, so none can be taken for right</source>
        <translation>auch seine Nachbarn weichen ab, sodass keines als richtig gelten kann</translation>
    </message>
    <message>
        <source>Only %1 of %2 cabinets answer afterwards.</source>
        <translation>Danach antworten nur %1 von %2 Kabinetten.</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>Module</translation>
    </message>
    <message>
        <source>Driver chip</source>
        <translation>Treiberchip</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Scan</translation>
    </message>
    <message>
        <source>Receiving card</source>
        <translation>Empfangskarte</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Made with</source>
        <translation>Erstellt mit</translation>
    </message>
    <message>
        <source>The whole wall</source>
        <translation>Die ganze Wand</translation>
    </message>
    <message numerus="yes">
        <source>%1: the settings of %n cabinet(s) are replaced by the file&apos;s.</source>
        <translation>
            <numerusform>%1: Die Einstellungen von %n Kabinett werden durch die der Datei ersetzt.</numerusform>
            <numerusform>%1: Die Einstellungen von %n Kabinetten werden durch die der Datei ersetzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file sets its own colour and gamma, and a brightness of %1 %.</source>
        <translation>Die Datei setzt ihre eigene Farbe, ihr Gamma und eine Helligkeit von %1 %.</translation>
    </message>
    <message>
        <source>It sets the size to %1. Where the layout has another, send the layout again.</source>
        <translation>Sie setzt die Größe auf %1. Wo das Layout eine andere hat, senden Sie es erneut.</translation>
    </message>
    <message>
        <source>It is given the size of its place in the layout, %1.</source>
        <translation>Es erhält die Größe seines Platzes im Layout, %1.</translation>
    </message>
    <message>
        <source>It is at the file&apos;s brightness for a moment, and then gets its screen&apos;s levels: %1.</source>
        <translation>Es hat kurz die Helligkeit der Datei und erhält dann die Pegel seines Screens: %1.</translation>
    </message>
    <message>
        <source>A cabinet file cannot be put back. Until it is stored, a power cycle brings back what the cabinets had.</source>
        <translation>Eine Kabinettdatei lässt sich nicht zurücknehmen. Bis zum Speichern bringt Aus- und Einschalten den alten Stand der Kabinette zurück.</translation>
    </message>
    <message>
        <source>The file is for other cabinets.</source>
        <translation>Die Datei ist für andere Kabinette.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>The cabinets may have only part of the file, and nothing is stored. Send it again, or switch them off and on.</source>
        <translation>Die Kabinette haben vielleicht nur einen Teil der Datei; gespeichert ist nichts. Senden Sie sie erneut oder schalten Sie sie aus und ein.</translation>
    </message>
    <message>
        <source>The file was sent, but not stored. %1</source>
        <translation>Die Datei wurde gesendet, aber nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>A drawing holds at most %1 cabinets.</source>
        <translation>Eine Zeichnung fasst höchstens %1 Kabinette.</translation>
    </message>
    <message>
        <source>the cabinet at %1, %2</source>
        <translation>das Kabinett bei %1, %2</translation>
    </message>
    <message>
        <source>Cabinets overlap: %1 and %2.</source>
        <translation>Kabinette überlappen sich: %1 und %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s) without a cable. Draw it, or mark them as blank.</source>
        <translation>
            <numerusform>%n Kabinett ohne Kabel. Zeichnen Sie es oder markieren Sie eine Lücke.</numerusform>
            <numerusform>%n Kabinette ohne Kabel. Zeichnen Sie es oder markieren Sie Lücken.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the address counts %n sender(s). Correct the layout, or senders= in the address.</source>
        <translation>
            <numerusform>Die Adresse zählt %n Sender. Korrigieren Sie das Layout oder senders= in der Adresse.</numerusform>
            <numerusform>Die Adresse zählt %n Sender. Korrigieren Sie das Layout oder senders= in der Adresse.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the sender has only %n port(s).</source>
        <translation>
            <numerusform>Der Sender hat nur %n Port.</numerusform>
            <numerusform>Der Sender hat nur %n Ports.</numerusform>
        </translation>
    </message>
    <message>
        <source>it is the backup of %1, and can have no cabinets of its own.</source>
        <translation>Er ist die Reserve von %1 und kann keine eigenen Kabinette haben.</translation>
    </message>
    <message>
        <source>its cabinets must be numbered from 1, without a gap.</source>
        <translation>Seine Kabinette müssen lückenlos ab 1 nummeriert sein.</translation>
    </message>
    <message>
        <source>a port takes at most %1 cabinets.</source>
        <translation>Ein Port fasst höchstens %1 Kabinette.</translation>
    </message>
    <message>
        <source>%1: the rectangle around its cabinets has %2 pixels, and a port carries %3 at 60 Hz. Give some to another port.</source>
        <translation>%1: Das Rechteck um seine Kabinette hat %2 Pixel, und ein Port trägt %3 bei 60 Hz. Geben Sie einige an einen anderen Port.</translation>
    </message>
    <message>
        <source>%1: %2 drawn, %3 answer</source>
        <translation>%1: %2 gezeichnet, %3 antworten</translation>
    </message>
    <message>
        <source>Every cabinet must lie between 0 and %1.</source>
        <translation>Jedes Kabinett muss zwischen 0 und %1 liegen.</translation>
    </message>
    <message>
        <source>The layout reaches to %1 x %2, and the input is set to %3 x %4. What lies beyond it stays dark.</source>
        <translation>Das Layout reicht bis %1 x %2, der Eingang steht auf %3 x %4. Was darüber hinausgeht, bleibt dunkel.</translation>
    </message>
    <message>
        <source>%1: stays as it is.</source>
        <translation>%1: bleibt, wie es ist.</translation>
    </message>
    <message>
        <source>%1: %2 of %3 cabinets get a new place or size, within %4 x %5 at %6, %7.</source>
        <translation>%1: %2 von %3 Kabinetten erhalten einen neuen Platz oder eine neue Größe, in %4 x %5 bei %6, %7.</translation>
    </message>
    <message>
        <source>%1 is the backup of %2, which has no cabinets in this layout. Give it some, or clear the redundancy in NovaLCT.</source>
        <translation>%1 ist die Reserve von %2, der in diesem Layout keine Kabinette hat. Geben Sie ihm welche oder löschen Sie die Redundanz in NovaLCT.</translation>
    </message>
    <message>
        <source>%1 is the backup of %2. Sending clears that; it is then set again, with the new layout.</source>
        <translation>%1 ist die Reserve von %2. Das Senden hebt das auf; danach wird es mit dem neuen Layout wieder gesetzt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port.</source>
        <translation>„%1“ ist kein Port.</translation>
    </message>
    <message>
        <source>copy of a layout</source>
        <translation>Layoutkopie</translation>
    </message>
    <message>
        <source>This is not a copy of a layout.</source>
        <translation>Das ist keine Layoutkopie.</translation>
    </message>
    <message>
        <source>%1: %2 Delete the file to go on without it.</source>
        <translation>%1: %2 Löschen Sie die Datei, um ohne sie fortzufahren.</translation>
    </message>
    <message>
        <source>The layout is too large to keep a copy of.</source>
        <translation>Das Layout ist zu groß für eine Kopie.</translation>
    </message>
    <message>
        <source>%1 could not be renamed.</source>
        <translation>%1 ließ sich nicht umbenennen.</translation>
    </message>
    <message>
        <source>The wall has only part of a layout, and may be scrambled or dark. Send it again, or put the earlier one back.</source>
        <translation>Die Wand hat nur einen Teil eines Layouts und kann durcheinander oder dunkel sein. Senden Sie es erneut oder stellen Sie das frühere wieder her.</translation>
    </message>
    <message>
        <source>No copy of the present layout could be kept, so nothing was written. %1</source>
        <translation>Das jetzige Layout ließ sich nicht sichern, daher wurde nichts geschrieben. %1</translation>
    </message>
    <message>
        <source>The copy is from a %1, and this is a %2. Connect that unit, or send a layout.</source>
        <translation>Die Kopie stammt von einem %1, dies ist ein %2. Schließen Sie jenes Gerät an oder senden Sie ein Layout.</translation>
    </message>
    <message>
        <source>The layout is in force, but may not be wholly stored. Keep the power on, and store it again.</source>
        <translation>Das Layout gilt, ist aber vielleicht nicht ganz gespeichert. Lassen Sie den Strom an und speichern Sie erneut.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n cabinet(s), from the one at %2, %3 to the one at %4, %5; %6 pixels.</source>
        <translation>
            <numerusform>%1: %n Kabinett, von %2, %3 bis %4, %5; %6 Pixel.</numerusform>
            <numerusform>%1: %n Kabinette, von dem bei %2, %3 bis zu dem bei %4, %5; %6 Pixel.</numerusform>
        </translation>
    </message>
    <message>
        <source>Backup from its far end to %1.</source>
        <translation>Reserve vom fernen Ende zu %1.</translation>
    </message>
    <message>
        <source>Each cable enters at its dot. 2.5 is port 2, cabinet 5.</source>
        <translation>Jedes Kabel beginnt an seinem Punkt. 2.5 ist Port 2, Kabinett 5.</translation>
    </message>
    <message>
        <source>cabling, from the front</source>
        <translation>Verkabelung, von vorn</translation>
    </message>
    <message>
        <source>cabling, from behind</source>
        <translation>Verkabelung, von hinten</translation>
    </message>
    <message>
        <source>ports</source>
        <translation>Ports</translation>
    </message>
    <message>
        <source>These writes follow other people&apos;s captures of NovaLCT. We have tried none of them on hardware.</source>
        <translation>Diese Schreibvorgänge folgen fremden Mitschnitten von NovaLCT. Wir haben keinen davon an Hardware erprobt.</translation>
    </message>
    <message>
        <source>Send it in spite of that</source>
        <translation>Trotzdem senden</translation>
    </message>
    <message>
        <source>Nothing was written. Mend what is marked, or tick the box.</source>
        <translation>Es wurde nichts geschrieben. Beheben Sie das Markierte oder setzen Sie den Haken.</translation>
    </message>
    <message>
        <source>Add cabinets</source>
        <translation>Kabinette hinzufügen</translation>
    </message>
    <message>
        <source>Columns and rows</source>
        <translation>Spalten und Zeilen</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>No cabinet answers, so their size is not known.</source>
        <translation>Kein Kabinett antwortet, daher ist ihre Größe unbekannt.</translation>
    </message>
    <message>
        <source>Cabinets that answer: %1. Most report a size of %2 × %3.</source>
        <translation>Antwortende Kabinette: %1. Die meisten melden %2 × %3.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Cabinet width</source>
        <translation>Kabinettbreite</translation>
    </message>
    <message>
        <source>Cabinet height</source>
        <translation>Kabinetthöhe</translation>
    </message>
    <message>
        <source>Left edge in the picture</source>
        <translation>Linker Rand im Bild</translation>
    </message>
    <message>
        <source>Top edge in the picture</source>
        <translation>Oberer Rand im Bild</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>other configuration</source>
        <translation>andere Konfiguration</translation>
    </message>
    <message numerus="yes">
        <source>its settings differ in %n byte(s)</source>
        <translation>
            <numerusform>%n Byte seiner Einstellungen weicht ab</numerusform>
            <numerusform>%n Bytes seiner Einstellungen weichen ab</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: the layout loses its %n cabinet(s).</source>
        <translation>
            <numerusform>%1: Sein %n Kabinett wird aus dem Layout genommen.</numerusform>
            <numerusform>%1: Seine %n Kabinette werden aus dem Layout genommen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No answer from %n cabinet(s), and so no size for them. Send again when all answer.</source>
        <translation>
            <numerusform>%n Kabinett, das nicht antwortet, kann keine Größe erhalten. Senden Sie erneut, wenn es antwortet.</numerusform>
            <numerusform>%n Kabinette, die nicht antworten, können keine Größe erhalten. Senden Sie erneut, wenn sie antworten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Line %1: the heading needs exactly one column &quot;%2&quot;.</source>
        <translation>Zeile %1: Die Überschrift braucht genau eine Spalte „%2“.</translation>
    </message>
    <message>
        <source>%1 is running on its backup line, which a layout would cut. Mend the main cable first.</source>
        <translation>%1 läuft über die Reserveleitung, die ein Layout unterbrechen würde. Reparieren Sie zuerst das Hauptkabel.</translation>
    </message>
    <message>
        <source>Some cabinets do not answer, and could not be given their size back.</source>
        <translation>Einige Kabinette antworten nicht und konnten ihre Größe nicht zurückerhalten.</translation>
    </message>
    <message>
        <source>%1 is black, frozen or shows a test pattern, and might start that way. End that, then store.</source>
        <translation>%1 ist schwarz, steht still oder zeigt ein Testbild und könnte so starten. Beenden Sie das und speichern Sie dann.</translation>
    </message>
    <message>
        <source>%1 has been made a backup since, and putting back would end that. Send the earlier layout instead, which keeps it.</source>
        <translation>%1 wurde inzwischen zur Reserve gemacht, und das Wiederherstellen würde das aufheben. Senden Sie stattdessen das frühere Layout; dabei bleibt es erhalten.</translation>
    </message>
    <message>
        <source>Cleared. %1: %2</source>
        <translation>Vorbei. %1: %2</translation>
    </message>
    <message>
        <source>Alarms raised: %1. Cleared: %2.</source>
        <translation>Alarme ausgelöst: %1. Beendet: %2.</translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Und %n weiterer.</numerusform>
            <numerusform>Und %n weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is a test from WallDesk. Alarms will arrive here.</source>
        <translation>Dies ist ein Test von WallDesk. Alarme kommen hier an.</translation>
    </message>
    <message>
        <source>It needs a &quot;%1&quot;.</source>
        <translation>Es fehlt &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number.</source>
        <translation>&quot;%1&quot; muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a device, a screen or a group. Without one, there are: %2.</source>
        <translation>&quot;%1&quot; braucht ein Gerät, eine Wand oder eine Gruppe. Ohne diese gibt es: %2.</translation>
    </message>
    <message>
        <source>%1 is not a number, so it has no steps. Set its value instead.</source>
        <translation>%1 ist keine Zahl und hat daher keine Schritte. Setzen Sie stattdessen den Wert.</translation>
    </message>
    <message>
        <source>A step is a number, such as 5 or -5, and not &quot;%1&quot;.</source>
        <translation>Ein Schritt ist eine Zahl wie 5 oder -5, nicht &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 is not a switch, so it cannot be toggled. Set its value instead.</source>
        <translation>%1 ist kein Schalter und lässt sich nicht umschalten. Setzen Sie stattdessen den Wert.</translation>
    </message>
    <message>
        <source>A fader goes from 0 to 1, and not to &quot;%1&quot;.</source>
        <translation>Ein Fader geht von 0 bis 1, nicht bis &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 has no range for a fader. Set its value instead.</source>
        <translation>%1 hat keinen Bereich für einen Fader. Setzen Sie stattdessen den Wert.</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>GO</source>
        <translation>GO</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>There is no device, screen or group &quot;%1&quot;.</source>
        <translation>Es gibt kein Gerät, keine Wand und keine Gruppe &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>A packet from %1 is damaged, or is not %2. Check what the sender is set to.</source>
        <translation>Ein Paket von %1 ist beschädigt oder kein %2. Prüfen Sie die Einstellung des Absenders.</translation>
    </message>
    <message>
        <source>%1 has no number %2; its last is %3.</source>
        <translation>%1 hat keine Nummer %2; die letzte ist %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place on the network. Write an IP address and a port, such as 127.0.0.1:8080.</source>
        <translation>&quot;%1&quot; ist kein Ort im Netzwerk. Schreiben Sie eine IP-Adresse und einen Port, etwa 127.0.0.1:8080.</translation>
    </message>
    <message>
        <source>Cannot listen on %1. Another program may have the port; choose another.</source>
        <translation>Auf %1 kann nicht gelauscht werden. Vielleicht belegt ein anderes Programm den Port; wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a sender. Write an IP address, or a subnet such as 192.0.2.0/24.</source>
        <translation>„%1“ ist kein Absender. Schreiben Sie eine IP-Adresse oder ein Subnetz wie 192.0.2.0/24.</translation>
    </message>
    <message>
        <source>OSC feedback cannot go to %1. Give the address and the port on which the surface listens, which are not WallDesk&apos;s own.</source>
        <translation>Die OSC-Rückmeldung kann nicht an %1 gehen. Nennen Sie Adresse und Port, auf denen die Bedienoberfläche hört, nicht die von WallDesk.</translation>
    </message>
    <message>
        <source>Enter the webhook&apos;s http or https address first.</source>
        <translation>Geben Sie zuerst die http- oder https-Adresse des Webhooks ein.</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>The webhook took the test. Look for it where your alarms should arrive.</source>
        <translation>Der Webhook hat den Test angenommen. Sehen Sie dort nach, wo Ihre Alarme ankommen sollen.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Send test</source>
        <translation>Test senden</translation>
    </message>
    <message>
        <source>Alarms are posted there. The address is saved in the project.</source>
        <translation>Alarme werden dorthin gesendet. Die Adresse wird im Projekt gespeichert.</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>No login</source>
        <translation>Keine Anmeldung</translation>
    </message>
    <message>
        <source>The page %1 is larger than the limit of 16 MB.</source>
        <translation>Die Seite %1 überschreitet die Grenze von 16 MB.</translation>
    </message>
    <message>
        <source>Luminance</source>
        <translation>Leuchtdichte</translation>
    </message>
    <message>
        <source>Look for cabinets again</source>
        <translation>Kabinette neu suchen</translation>
    </message>
    <message>
        <source>If the processor asks for a login, name the user, and test the connection to enter the password.</source>
        <translation>Verlangt der Prozessor eine Anmeldung, nennen Sie den Benutzer und testen Sie die Verbindung, um das Passwort einzugeben.</translation>
    </message>
    <message>
        <source>no signal</source>
        <translation>kein Signal</translation>
    </message>
    <message>
        <source>%1 does not run over %2. It runs over: %3.</source>
        <translation>%1 läuft nicht über %2, sondern über: %3.</translation>
    </message>
    <message>
        <source>If IP control is off, switch it on in Tessera&apos;s Live Control tile.</source>
        <translation>Ist IP Control aus, schalten Sie es in Tesseras Kachel Live Control ein.</translation>
    </message>
    <message>
        <source>The processor refused %1: &quot;%2&quot;.</source>
        <translation>Der Prozessor lehnte %1 ab: &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Open a project on it.</source>
        <translation>Öffnen Sie auf ihm ein Projekt.</translation>
    </message>
    <message>
        <source>Check that it has this value.</source>
        <translation>Prüfen Sie, ob er diesen Wert hat.</translation>
    </message>
    <message>
        <source>Nits at 100 %</source>
        <translation>Nits bei 100 %</translation>
    </message>
    <message>
        <source>Not known: the level is set in nits</source>
        <translation>Unbekannt: Der Pegel wird in Nits gesetzt</translation>
    </message>
    <message>
        <source>Switch on IP control in Tessera&apos;s Live Control tile. The processor does not say how bright its panels can be: for a level in percent, give their nits.</source>
        <translation>Schalten Sie IP Control in Tesseras Kachel Live Control ein. Der Prozessor sagt nicht, wie hell seine Panels sein können: Für einen Pegel in Prozent nennen Sie deren Nits.</translation>
    </message>
    <message>
        <source>A brightness limit, the panels&apos; own maximum or another program may be overriding it.</source>
        <translation>Eine Helligkeitsgrenze, das Maximum der Panels oder ein anderes Programm übersteuert es vielleicht.</translation>
    </message>
    <message>
        <source>For: %1</source>
        <translation>Für: %1</translation>
    </message>
    <message>
        <source>Issued by: %1</source>
        <translation>Ausgestellt von: %1</translation>
    </message>
    <message>
        <source>Valid: %1 to %2</source>
        <translation>Gültig: %1 bis %2</translation>
    </message>
    <message>
        <source>A certificate is named by its SHA-256 fingerprint: 32 pairs of hex digits.</source>
        <translation>Ein Zertifikat wird mit seinem SHA-256-Fingerabdruck benannt: 32 Paare von Hexziffern.</translation>
    </message>
    <message>
        <source>An address holds no password. Name the user with ?user=NAME, and give the password when it is asked for.</source>
        <translation>Eine Adresse enthält kein Passwort. Nennen Sie den Benutzer mit ?user=NAME, und das Passwort auf Nachfrage.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a link. Use serial, tcp, udp, http or https.</source>
        <translation>&quot;%1&quot; ist keine Verbindungsart. Verwenden Sie serial, tcp, udp, http oder https.</translation>
    </message>
    <message>
        <source>The system&apos;s keychain cannot be used: %1</source>
        <translation>Der Schlüsselbund des Systems ist nicht nutzbar: %1</translation>
    </message>
    <message>
        <source>Only %1 of %2 panels are online</source>
        <translation>Nur %1 von %2 Panels sind online</translation>
    </message>
    <message>
        <source>Panels that report an error: %1</source>
        <translation>Panels, die einen Fehler melden: %1</translation>
    </message>
    <message>
        <source>Log in…</source>
        <translation>Anmelden…</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Zertifikat…</translation>
    </message>
    <message>
        <source>With an error</source>
        <translation>Mit Fehler</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Prozessor</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>Log in to %1</source>
        <translation>Bei %1 anmelden</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>It is kept in this computer&apos;s keychain, and never in the project.</source>
        <translation>Es liegt im Schlüsselbund dieses Computers, nie im Projekt.</translation>
    </message>
    <message>
        <source>Over HTTP, others on the network may be able to read it. HTTPS hides it.</source>
        <translation>Über HTTP können andere im Netzwerk es vielleicht mitlesen. HTTPS verbirgt es.</translation>
    </message>
    <message>
        <source>Enter the password.</source>
        <translation>Geben Sie das Passwort ein.</translation>
    </message>
    <message>
        <source>The password holds only until WallDesk is closed.</source>
        <translation>Das Passwort gilt nur, bis WallDesk geschlossen wird.</translation>
    </message>
    <message>
        <source>Certificate of %1</source>
        <translation>Zertifikat von %1</translation>
    </message>
    <message>
        <source>Accept it</source>
        <translation>Annehmen</translation>
    </message>
    <message>
        <source>Nobody whom this computer trusts vouches for this certificate, which is usual for a processor. Accept it only if it is the one that the device itself shows. WallDesk then remembers it, and asks again if it changes.</source>
        <translation>Niemand, dem dieser Computer vertraut, bürgt für dieses Zertifikat, was bei Prozessoren üblich ist. Nehmen Sie es nur an, wenn das Gerät selbst dasselbe zeigt. WallDesk merkt es sich dann und fragt erneut, wenn es sich ändert.</translation>
    </message>
    <message>
        <source>The answer for %1 is damaged, or is not a Tessera&apos;s. Check the address.</source>
        <translation>Die Antwort zu %1 ist beschädigt oder stammt von keinem Tessera. Prüfen Sie die Adresse.</translation>
    </message>
    <message>
        <source>Cannot replace %1: %2. Close the program that has it open, or choose another name.</source>
        <translation>%1 kann nicht ersetzt werden: %2. Schließen Sie das Programm, das die Datei geöffnet hat, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>There is no serial port %1. Check its name, and that the adapter is plugged in.</source>
        <translation>Es gibt keinen seriellen Anschluss %1. Prüfen Sie den Namen und ob der Adapter steckt.</translation>
    </message>
    <message>
        <source>If Device Manager does not list it under Ports, install its driver.</source>
        <translation>Wenn der Geräte-Manager ihn nicht unter Anschlüsse aufführt, installieren Sie seinen Treiber.</translation>
    </message>
    <message>
        <source>Some adapters need a driver, which you must then allow in System Settings.</source>
        <translation>Manche Adapter brauchen einen Treiber, den Sie dann in den Systemeinstellungen erlauben müssen.</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>The file has more than %1 rows, so it is no spreadsheet.</source>
        <translation>Die Datei hat mehr als %1 Zeilen und ist daher keine Tabelle.</translation>
    </message>
    <message>
        <source>Line %1 has more than %2 cells, so this is no spreadsheet.</source>
        <translation>Zeile %1 hat mehr als %2 Zellen, daher ist dies keine Tabelle.</translation>
    </message>
    <message>
        <source>Line %1 opens a quote that is never closed. Close or remove it.</source>
        <translation>Zeile %1 öffnet ein Anführungszeichen, das nie geschlossen wird. Schließen oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>%1: the sender does not have the places that were sent.</source>
        <translation>%1: Der Sender hat nicht die gesendeten Positionen.</translation>
    </message>
    <message>
        <source>no answer.</source>
        <translation>keine Antwort.</translation>
    </message>
    <message>
        <source>reports a size of %1, and was sent %2.</source>
        <translation>meldet eine Größe von %1; gesendet wurde %2.</translation>
    </message>
    <message>
        <source>The wall does not hold the layout that was last sent. It may have lost power since.</source>
        <translation>Die Wand hat nicht die zuletzt gesendete Anordnung. Vielleicht war sie seitdem ohne Strom.</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more difference(s).</source>
        <translation>
            <numerusform>Es gibt %n weiteren Unterschied.</numerusform>
            <numerusform>Es gibt %n weitere Unterschiede.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was written. Send the layout again, and then store it.</source>
        <translation>Es wurde nichts geschrieben. Senden Sie die Anordnung erneut und speichern Sie sie dann.</translation>
    </message>
    <message>
        <source>Cable loops closed: %1</source>
        <translation>Geschlossene Kabelschleifen: %1</translation>
    </message>
    <message>
        <source>Cable loops broken or not cabled: %1</source>
        <translation>Unterbrochene oder nicht verkabelte Kabelschleifen: %1</translation>
    </message>
    <message>
        <source>Cable loops wrongly cabled: %1</source>
        <translation>Falsch verkabelte Kabelschleifen: %1</translation>
    </message>
    <message>
        <source>record of a sent layout</source>
        <translation>Aufzeichnung einer gesendeten Anordnung</translation>
    </message>
    <message>
        <source>This is not a record of a sent layout.</source>
        <translation>Dies ist keine Aufzeichnung einer gesendeten Anordnung.</translation>
    </message>
    <message>
        <source>%1 could not be deleted.</source>
        <translation>%1 konnte nicht gelöscht werden.</translation>
    </message>
    <message>
        <source>Line %1 opens a quote that takes in the cabinets below it. Close or remove it.</source>
        <translation>Zeile %1 öffnet ein Anführungszeichen, das die Kabinette darunter einschließt. Schließen oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a cabinet&apos;s place. Write sender,port,card,x,y,width,height, or name the columns in a heading.</source>
        <translation>Zeile %1: „%2“ ist keine Position eines Kabinetts. Schreiben Sie sender,port,card,x,y,width,height oder benennen Sie die Spalten in einer Kopfzeile.</translation>
    </message>
    <message>
        <source>Line %1 has more cells than the heading. Name each column, and put quotes around a cell that holds the separator.</source>
        <translation>Zeile %1 hat mehr Zellen als die Kopfzeile. Benennen Sie jede Spalte und setzen Sie eine Zelle, die das Trennzeichen enthält, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Line %1: the column %2 is empty. Fill it in.</source>
        <translation>Zeile %1: Die Spalte %2 ist leer. Füllen Sie sie aus.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; in the column %3 may have a thousands separator or decimals. Format the numbers without either, and save the file again.</source>
        <translation>Zeile %1: „%2“ in der Spalte %3 kann ein Tausendertrennzeichen oder Dezimalstellen haben. Formatieren Sie die Zahlen ohne beides und speichern Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; in the column %3 is not a whole number in plain digits.</source>
        <translation>Zeile %1: „%2“ in der Spalte %3 ist keine ganze Zahl aus einfachen Ziffern.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; in the column %3 is too large for any wall.</source>
        <translation>Zeile %1: „%2“ in der Spalte %3 ist für jede Wand zu groß.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; in the column %3 must be 1 or more.</source>
        <translation>Zeile %1: „%2“ in der Spalte %3 muss 1 oder größer sein.</translation>
    </message>
    <message>
        <source>Line %1: a layout holds at most %2 cabinets. Make one file for each device.</source>
        <translation>Zeile %1: Eine Anordnung hat höchstens %2 Kabinette. Legen Sie für jedes Gerät eine Datei an.</translation>
    </message>
    <message>
        <source>a project</source>
        <translation>ein Projekt</translation>
    </message>
    <message>
        <source>Open it with File &gt; Open, or run it with walldeskctl serve.</source>
        <translation>Öffnen Sie es mit Datei &gt; Öffnen oder starten Sie es mit walldeskctl serve.</translation>
    </message>
    <message>
        <source>a backup of a device</source>
        <translation>die Sicherung eines Geräts</translation>
    </message>
    <message>
        <source>Restore it under Setup &gt; Backup and check, or with walldeskctl restore.</source>
        <translation>Stellen Sie sie unter Einrichtung &gt; Sicherung und Prüfung oder mit walldeskctl restore wieder her.</translation>
    </message>
    <message>
        <source>a cabinet layout</source>
        <translation>eine Kabinett-Anordnung</translation>
    </message>
    <message>
        <source>Open it on the Screen connection tab, or with walldeskctl layout.</source>
        <translation>Öffnen Sie sie im Reiter Verkabelung oder mit walldeskctl layout.</translation>
    </message>
    <message>
        <source>WallDesk&apos;s copy of an overwritten layout</source>
        <translation>WallDesks Kopie einer überschriebenen Anordnung</translation>
    </message>
    <message>
        <source>Put back on the Screen connection tab, and walldeskctl layout --put-back, find it by themselves in the data folder.</source>
        <translation>Zurückholen im Reiter Verkabelung und walldeskctl layout --put-back finden sie selbst im Datenordner.</translation>
    </message>
    <message>
        <source>WallDesk&apos;s record of a sent layout</source>
        <translation>WallDesks Aufzeichnung einer gesendeten Anordnung</translation>
    </message>
    <message>
        <source>Store finds it by itself in the data folder.</source>
        <translation>Speichern findet sie selbst im Datenordner.</translation>
    </message>
    <message>
        <source>a cabinet file</source>
        <translation>eine Kabinettdatei</translation>
    </message>
    <message>
        <source>Open it on the Cabinet files tab, or with walldeskctl cabinet.</source>
        <translation>Öffnen Sie sie im Reiter Kabinettdateien oder mit walldeskctl cabinet.</translation>
    </message>
    <message>
        <source>an EDID</source>
        <translation>eine EDID</translation>
    </message>
    <message>
        <source>Import it under Setup &gt; Input.</source>
        <translation>Importieren Sie sie unter Einrichtung &gt; Eingang.</translation>
    </message>
    <message>
        <source>a project&apos;s history</source>
        <translation>der Verlauf eines Projekts</translation>
    </message>
    <message>
        <source>It opens with the project of the same name, or with walldeskctl serve --history.</source>
        <translation>Er öffnet sich mit dem gleichnamigen Projekt oder mit walldeskctl serve --history.</translation>
    </message>
    <message>
        <source>an export of readings</source>
        <translation>ein Export von Messwerten</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet.</source>
        <translation>Öffnen Sie ihn in einer Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>your state of a project</source>
        <translation>Ihr Zustand eines Projekts</translation>
    </message>
    <message>
        <source>WallDesk reads it from the data folder when that project opens.</source>
        <translation>WallDesk liest ihn aus dem Datenordner, wenn dieses Projekt geöffnet wird.</translation>
    </message>
    <message>
        <source>a copy of unsaved edits</source>
        <translation>eine Kopie ungespeicherter Änderungen</translation>
    </message>
    <message>
        <source>The window offers it back when it starts after a crash.</source>
        <translation>Das Fenster bietet sie an, wenn es nach einem Absturz startet.</translation>
    </message>
    <message>
        <source>a support bundle</source>
        <translation>ein Support-Paket</translation>
    </message>
    <message>
        <source>Read it in a text editor, or attach it to a report of a fault.</source>
        <translation>Lesen Sie es in einem Texteditor oder hängen Sie es an einen Fehlerbericht an.</translation>
    </message>
    <message>
        <source>a spreadsheet&apos;s workbook</source>
        <translation>die Arbeitsmappe einer Tabellenkalkulation</translation>
    </message>
    <message>
        <source>If it holds a cabinet layout, save that sheet as CSV.</source>
        <translation>Wenn sie eine Kabinett-Anordnung enthält, speichern Sie dieses Blatt als CSV.</translation>
    </message>
    <message>
        <source>a password or a token</source>
        <translation>ein Passwort oder ein Token</translation>
    </message>
    <message>
        <source>%1 is %2, not %3. %4</source>
        <translation>%1 ist %2, nicht %3. %4</translation>
    </message>
    <message>
        <source>Tiles in safe mode, which show no video: %1</source>
        <translation>Kacheln im abgesicherten Modus, die kein Video zeigen: %1</translation>
    </message>
    <message>
        <source>%1: the tile is in safe mode, and shows no video</source>
        <translation>%1: Die Kachel ist im abgesicherten Modus und zeigt kein Video</translation>
    </message>
    <message>
        <source>Tiles in safe mode, which show no video: %1. The first: %2</source>
        <translation>Kacheln im abgesicherten Modus, die kein Video zeigen: %1. Die erste: %2</translation>
    </message>
    <message>
        <source>The wall has only part of the layout that was last sent, and storing would keep that. Nothing was written. Send the layout again, or put the earlier one back.</source>
        <translation>Die Wand hat nur einen Teil der zuletzt gesendeten Anordnung, und Speichern würde das festhalten. Es wurde nichts geschrieben. Senden Sie die Anordnung erneut oder holen Sie die frühere zurück.</translation>
    </message>
    <message>
        <source>The wall was blacked out meanwhile, and its cabinets might start that way, so they have not stored. End the blackout.</source>
        <translation>Die Wand wurde inzwischen schwarz geschaltet, und ihre Kabinette könnten so starten; daher haben sie nicht gespeichert. Beenden Sie den Blackout.</translation>
    </message>
    <message>
        <source>Sender %1 does not have the screen size that was sent.</source>
        <translation>Sender %1 hat nicht die gesendete Bildschirmgröße.</translation>
    </message>
    <message>
        <source>Screen %1 of the file is a virtual-pixel screen (mode %2). WallDesk would switch its virtual pixels off, so send this file with NovaLCT.</source>
        <translation>Bildschirm %1 der Datei hat virtuelle Pixel (Modus %2). WallDesk würde sie abschalten; senden Sie diese Datei daher mit NovaLCT.</translation>
    </message>
    <message>
        <source>%1: its cabinets lie in more separate rectangles than the sender can route to one port. Give some to another port.</source>
        <translation>%1: Seine Kabinette liegen in mehr getrennten Rechtecken, als der Sender auf einen Port leiten kann. Geben Sie einige an einen anderen Port.</translation>
    </message>
    <message>
        <source>Sender %1 drives a virtual-pixel screen (mode %2). WallDesk would switch its virtual pixels off, so use NovaLCT for its screen connection.</source>
        <translation>Sender %1 steuert einen Bildschirm mit virtuellen Pixeln (Modus %2). WallDesk würde sie abschalten; verwenden Sie für seine Verkabelung daher NovaLCT.</translation>
    </message>
    <message>
        <source>The sender&apos;s rotation is switched off, as NovaLCT does it.</source>
        <translation>Die Drehung des Senders wird abgeschaltet, wie NovaLCT es tut.</translation>
    </message>
    <message>
        <source>The sender&apos;s 3D offset is set to the right edge of the picture, as NovaLCT does it.</source>
        <translation>Der 3D-Versatz des Senders wird auf den rechten Bildrand gesetzt, wie NovaLCT es tut.</translation>
    </message>
    <message>
        <source>The %1 keeps a second layout for its web interface, which WallDesk does not write. It may start with that one, so switch it off and on to check before the show.</source>
        <translation>Der %1 hält für seine Weboberfläche eine zweite Anordnung, die WallDesk nicht schreibt. Er kann mit dieser starten; schalten Sie ihn daher vor der Show zur Probe aus und ein.</translation>
    </message>
    <message>
        <source>reports %1.</source>
        <translation>meldet %1.</translation>
    </message>
    <message>
        <source>does not name its driver chip, so it may have another than the file is for.</source>
        <translation>nennt seinen Treiberchip nicht und kann daher einen anderen haben als den, für den die Datei ist.</translation>
    </message>
    <message>
        <source>reports driver chip %1, and the file does not name its own.</source>
        <translation>meldet den Treiberchip %1, und die Datei nennt ihren nicht.</translation>
    </message>
    <message>
        <source>reports a cabinet size of %1, and the file is for %2.</source>
        <translation>meldet eine Kabinettgröße von %1, und die Datei ist für %2.</translation>
    </message>
    <message>
        <source>reports row decoder %1, and the file is for %2.</source>
        <translation>meldet den Zeilendecoder %1, und die Datei ist für %2.</translation>
    </message>
    <message>
        <source>has card firmware %1, and the file was made on %2.</source>
        <translation>hat die Kartenfirmware %1, und die Datei wurde auf %2 erstellt.</translation>
    </message>
    <message>
        <source>Card firmware</source>
        <translation>Kartenfirmware</translation>
    </message>
    <message>
        <source>The last send broke off, so the layout that the wall holds now was never read back.</source>
        <translation>Das letzte Senden brach ab, daher wurde die Anordnung, die die Wand jetzt hat, nie zurückgelesen.</translation>
    </message>
    <message>
        <source>That is right only if both should show the same, as on a double-sided sign.</source>
        <translation>Das ist nur richtig, wenn beide dasselbe zeigen sollen, wie bei einem doppelseitigen Schild.</translation>
    </message>
    <message>
        <source>drawn as %1, but reports a size of %2. Sending gives it the drawn size.</source>
        <translation>gezeichnet als %1, meldet aber eine Größe von %2. Senden gibt ihm die gezeichnete Größe.</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s), replaced at %1</source>
        <translation>
            <numerusform>%n Kabinett, ersetzt am %1</numerusform>
            <numerusform>%n Kabinette, ersetzt am %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>WallDesk has sent no layout to this unit that could be put back.</source>
        <translation>WallDesk hat an dieses Gerät keine Anordnung gesendet, die sich zurückholen ließe.</translation>
    </message>
    <message numerus="yes">
        <source>The wall gets back the layout of %n cabinet(s) that was replaced at %1.</source>
        <translation>
            <numerusform>Die Wand erhält die Anordnung mit %n Kabinett zurück, die am %1 ersetzt wurde.</numerusform>
            <numerusform>Die Wand erhält die Anordnung mit %n Kabinetten zurück, die am %1 ersetzt wurde.</numerusform>
        </translation>
    </message>
    <message>
        <source>The copy was made at another address (%1), and this unit has no serial number to tell it by. Go on only if it is the same wall.</source>
        <translation>Die Kopie entstand an einer anderen Adresse (%1), und dieses Gerät hat keine Seriennummer, an der es zu erkennen wäre. Fahren Sie nur fort, wenn es dieselbe Wand ist.</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>nicht aufgezeichnet</translation>
    </message>
    <message>
        <source>The copy was made at another address (%1), from a unit with the same serial number.</source>
        <translation>Die Kopie entstand an einer anderen Adresse (%1), von einem Gerät mit derselben Seriennummer.</translation>
    </message>
    <message>
        <source>The layout that the wall shows is written to the flash of the sender and of every cabinet, with the note that NovaLCT reads. The cabinets also store their present levels.</source>
        <translation>Die Anordnung, die die Wand zeigt, wird in den Flash des Senders und jedes Kabinetts geschrieben, mit der Notiz, die NovaLCT liest. Die Kabinette speichern auch ihre jetzigen Pegel.</translation>
    </message>
    <message numerus="yes">
        <source>Storing takes about %n minute(s). Keep the power on.</source>
        <translation>
            <numerusform>Das Speichern dauert etwa %n Minute. Lassen Sie den Strom an.</numerusform>
            <numerusform>Das Speichern dauert etwa %n Minuten. Lassen Sie den Strom an.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Storing takes about %n second(s). Keep the power on.</source>
        <translation>
            <numerusform>Das Speichern dauert etwa %n Sekunde. Lassen Sie den Strom an.</numerusform>
            <numerusform>Das Speichern dauert etwa %n Sekunden. Lassen Sie den Strom an.</numerusform>
        </translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>This unit has no serial number, so WallDesk cannot tell which copy is its own. These would fit it.</source>
        <translation>Dieses Gerät hat keine Seriennummer, daher kann WallDesk nicht erkennen, welche Kopie seine ist. Diese würden passen.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopie</translation>
    </message>
    <message>
        <source>Cabling</source>
        <translation>Verkabelung</translation>
    </message>
    <message>
        <source>Leave it empty for each cabinet&apos;s own limit, or %1 °C where it has none.</source>
        <translation>Leer gilt die eigene Grenze jedes Kabinetts, oder %1 °C, wo es keine hat.</translation>
    </message>
    <message>
        <source>Line %1 seems to have a number with a comma between its thousands. Write the numbers without separators, and without zeros in front.</source>
        <translation>Zeile %1 scheint eine Zahl mit einem Komma als Tausendertrennzeichen zu enthalten. Schreiben Sie die Zahlen ohne Trennzeichen und ohne führende Nullen.</translation>
    </message>
    <message>
        <source>This mode needs %1 MHz, and WallDesk knows of no input on this model that carries over %2. Lower the size or the rate, or send an EDID file.</source>
        <translation>Dieser Modus braucht %1 MHz, und WallDesk kennt an diesem Modell keinen Eingang, der mehr als %2 überträgt. Verringern Sie Größe oder Bildrate, oder senden Sie eine EDID-Datei.</translation>
    </message>
    <message>
        <source>This unit has no serial number, and may be the one that was sent another layout at %1.</source>
        <translation>Dieses Gerät hat keine Seriennummer und ist vielleicht dasjenige, dem unter %1 eine andere Anordnung gesendet wurde.</translation>
    </message>
    <message>
        <source>The wall shows neither that layout nor the one that replaced it, and this unit has no serial number to tell it by. Go on only if it is the same wall.</source>
        <translation>Die Wand zeigt weder diese Anordnung noch die, die sie ersetzt hat, und dieses Gerät hat keine Seriennummer, an der es zu erkennen wäre. Fahren Sie nur fort, wenn es dieselbe Wand ist.</translation>
    </message>
    <message>
        <source>A screen has no layer %1. Add it in VMP, or name a screen that has it.</source>
        <translation>Eine Wand hat keine Ebene %1. Legen Sie sie in VMP an oder nennen Sie eine Wand, die sie hat.</translation>
    </message>
    <message>
        <source>The controller has no screen %1. Set one up in VMP.</source>
        <translation>Der Controller hat keine Wand %1. Richten Sie eine in VMP ein.</translation>
    </message>
    <message>
        <source>Screen %1 did not follow. Its cabinets may be unpowered.</source>
        <translation>Wand %1 ist nicht gefolgt. Ihre Kabinette sind vielleicht stromlos.</translation>
    </message>
    <message>
        <source>The controller has no cabinets laid out. Set up its screen in VMP.</source>
        <translation>Im Controller sind keine Kabinette angeordnet. Richten Sie die Wand in VMP ein.</translation>
    </message>
    <message>
        <source>The controller no longer has that input.</source>
        <translation>Der Controller hat diesen Eingang nicht mehr.</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>Verarbeitung</translation>
    </message>
    <message>
        <source>Working mode</source>
        <translation>Betriebsart</translation>
    </message>
    <message>
        <source>Low latency</source>
        <translation>Niedrige Latenz</translation>
    </message>
    <message>
        <source>The processor did not change to that mode, so nothing was written to it.</source>
        <translation>Der Prozessor hat nicht in diesen Modus gewechselt; es wurde nichts hineingeschrieben.</translation>
    </message>
    <message>
        <source>The layout and its sizes were applied, but not calculated.</source>
        <translation>Layout und Größen wurden angewendet, aber nicht berechnet.</translation>
    </message>
    <message>
        <source>The layout was applied, but not its sizes.</source>
        <translation>Das Layout wurde angewendet, seine Größen aber nicht.</translation>
    </message>
    <message>
        <source>Fast mosaic 1</source>
        <translation>Schnellmosaik 1</translation>
    </message>
    <message>
        <source>Column widths by row heights, such as 1024,768x512.</source>
        <translation>Spaltenbreiten mal Zeilenhöhen, etwa 1024,768x512.</translation>
    </message>
    <message>
        <source>Wall size</source>
        <translation>Wandgröße</translation>
    </message>
    <message>
        <source>Screen on the wall</source>
        <translation>Teilfläche der Wand</translation>
    </message>
    <message>
        <source>Input crop</source>
        <translation>Eingangsausschnitt</translation>
    </message>
    <message>
        <source>Output window</source>
        <translation>Ausgangsfenster</translation>
    </message>
    <message>
        <source>Main picture</source>
        <translation>Hauptbild</translation>
    </message>
    <message>
        <source>Small picture</source>
        <translation>Kleines Bild</translation>
    </message>
    <message>
        <source>Calculate mosaic</source>
        <translation>Mosaik berechnen</translation>
    </message>
    <message>
        <source>Virtual red</source>
        <translation>Virtuelles Rot</translation>
    </message>
    <message>
        <source>Its firmware</source>
        <translation>Ihre Firmware</translation>
    </message>
    <message>
        <source>Monitor card&apos;s firmware</source>
        <translation>Firmware der Monitorkarte</translation>
    </message>
    <message>
        <source>Of the cabinets. A black or freeze from this model&apos;s front panel cannot be seen or ended.</source>
        <translation>Gilt für die Kabinette. Schwarz oder Standbild von der Frontplatte dieses Modells lässt sich weder sehen noch beenden.</translation>
    </message>
    <message>
        <source>Each cabinet shows its port and number. Not every receiving card can.</source>
        <translation>Jedes Kabinett zeigt seinen Port und seine Nummer. Nicht jede Empfangskarte kann das.</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensoren</translation>
    </message>
    <message>
        <source>From the sender&apos;s own sensor, unless a function card or a sensor port is chosen.</source>
        <translation>Vom eigenen Sensor des Senders, sofern keine Funktionskarte und kein Sensoranschluss gewählt ist.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Relay %1</source>
        <translation>Relais %1</translation>
    </message>
    <message>
        <source>Power relays</source>
        <translation>Netzrelais</translation>
    </message>
    <message>
        <source>The card took the gamma tables but reads back others. Its firmware may lay them out differently.</source>
        <translation>Die Karte hat die Gammatabellen angenommen, meldet aber andere. Ihre Firmware legt sie vielleicht anders ab.</translation>
    </message>
    <message>
        <source>Replaces the cards&apos; tables, which the factory tunes near black. A copy of them is kept first.</source>
        <translation>Ersetzt die Tabellen der Karten, die das Werk nahe Schwarz abstimmt. Vorher wird eine Kopie aufbewahrt.</translation>
    </message>
    <message>
        <source>Gamma tables</source>
        <translation>Gammatabellen</translation>
    </message>
    <message>
        <source>256 numbers from 0 to 65535, or 768 for red, green and blue in turn.</source>
        <translation>256 Zahlen von 0 bis 65535, oder 768 für Rot, Grün und Blau nacheinander.</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>The cabinets have stored their settings, but the sender did not confirm its own.</source>
        <translation>Die Kabinette haben ihre Einstellungen gespeichert, aber der Sender hat seine nicht bestätigt.</translation>
    </message>
    <message>
        <source>The sender loses its cabinet layout and settings, and the wall may show nothing until a layout is sent again. The backup cannot put the layout back. Senders that are chained to it may be reset too.</source>
        <translation>Der Sender verliert sein Kabinettlayout und seine Einstellungen, und die Wand zeigt vielleicht nichts, bis wieder ein Layout gesendet wird. Die Sicherung kann das Layout nicht wiederherstellen. Verkettete Sender werden eventuell ebenfalls zurückgesetzt.</translation>
    </message>
    <message>
        <source>Store to flash</source>
        <translation>In Flash speichern</translation>
    </message>
    <message>
        <source>Until then, the cabinets forget brightness, colour and gamma when their power goes.</source>
        <translation>Bis dahin vergessen die Kabinette Helligkeit, Farbe und Gamma, wenn der Strom ausfällt.</translation>
    </message>
    <message>
        <source>Clear bit errors</source>
        <translation>Bitfehler löschen</translation>
    </message>
    <message>
        <source>After adding cabinets, a function card or a sender.</source>
        <translation>Nach dem Hinzufügen von Kabinetten, einer Funktionskarte oder eines Senders.</translation>
    </message>
    <message>
        <source>Inputs with a signal</source>
        <translation>Eingänge mit Signal</translation>
    </message>
    <message>
        <source>Input selection</source>
        <translation>Eingangswahl</translation>
    </message>
    <message>
        <source>Sender %1: %2</source>
        <translation>Sender %1: %2</translation>
    </message>
    <message>
        <source>The sender took the setting but reads back another. Its firmware may not have this block.</source>
        <translation>Der Sender hat die Einstellung angenommen, meldet aber eine andere. Seiner Firmware fehlt dieser Block vielleicht.</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Backup ports</source>
        <translation>Ersatzports</translation>
    </message>
    <message>
        <source>Input resolution</source>
        <translation>Eingangsauflösung</translation>
    </message>
    <message>
        <source>What the sender asks the computer for: any WIDTHxHEIGHT@RATE that its input carries.</source>
        <translation>Was der Sender vom Computer verlangt: jedes BREITExHÖHE@RATE, das sein Eingang überträgt.</translation>
    </message>
    <message>
        <source>128 or 256 bytes, in hex.</source>
        <translation>128 oder 256 Bytes, hexadezimal.</translation>
    </message>
    <message>
        <source>Stand-alone auto-brightness</source>
        <translation>Helligkeitsautomatik</translation>
    </message>
    <message>
        <source>Follow the light sensor</source>
        <translation>Dem Lichtsensor folgen</translation>
    </message>
    <message>
        <source>The sender dims the wall by itself, with no computer. Fill in the settings before switching it on.</source>
        <translation>Der Sender dimmt die Wand selbst, ohne Computer. Füllen Sie vor dem Einschalten die Einstellungen aus.</translation>
    </message>
    <message>
        <source>It cannot be %1.</source>
        <translation>Der Wert kann nicht %1 sein.</translation>
    </message>
    <message>
        <source>This WallDesk knows no message &quot;%1&quot;. Update it.</source>
        <translation>Dieses WallDesk kennt keine Nachricht „%1“. Aktualisieren Sie es.</translation>
    </message>
    <message>
        <source>There is no free serial port. Plug the adapter in, and install its driver.</source>
        <translation>Es gibt keinen freien seriellen Anschluss. Stecken Sie den Adapter ein und installieren Sie seinen Treiber.</translation>
    </message>
    <message>
        <source>That is not a certificate. Connect again to be shown the device&apos;s own.</source>
        <translation>Das ist kein Zertifikat. Verbinden Sie erneut, um das des Geräts zu sehen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has been removed.</source>
        <translation>„%1“ wurde entfernt.</translation>
    </message>
    <message>
        <source>The list was changed meanwhile, so this edit was left out. Make it again.</source>
        <translation>Die Liste wurde inzwischen geändert, deshalb wurde diese Änderung nicht übernommen. Wiederholen Sie sie.</translation>
    </message>
    <message>
        <source>The white of a wall lies between %1 and %2 K.</source>
        <translation>Das Weiß einer Wand liegt zwischen %1 und %2 K.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has this address already, and a device serves one connection.</source>
        <translation>„%1“ hat diese Adresse schon, und ein Gerät bedient nur eine Verbindung.</translation>
    </message>
    <message>
        <source>Tick at least one part.</source>
        <translation>Wählen Sie mindestens einen Teil.</translation>
    </message>
    <message>
        <source>A patch holds at most %1 channels.</source>
        <translation>Ein Patch fasst höchstens %1 Kanäle.</translation>
    </message>
    <message>
        <source>Edit or remove the screen &quot;%1&quot; first. %2</source>
        <translation>Bearbeiten oder entfernen Sie zuerst die Wand „%1“. %2</translation>
    </message>
    <message>
        <source>Send the layout</source>
        <translation>Layout senden</translation>
    </message>
    <message>
        <source>Store the layout</source>
        <translation>Layout speichern</translation>
    </message>
    <message>
        <source>Put the earlier layout back</source>
        <translation>Früheres Layout wiederherstellen</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1: erledigt.</translation>
    </message>
    <message>
        <source>The webhook has another address by now. Look at that one first.</source>
        <translation>Der Webhook hat inzwischen eine andere Adresse. Prüfen Sie zuerst diese.</translation>
    </message>
    <message>
        <source>%1 is a setting of the device, not of a screen.</source>
        <translation>%1 ist eine Einstellung des Geräts, nicht einer Wand.</translation>
    </message>
    <message>
        <source>%1 has no control &quot;%2&quot;.</source>
        <translation>%1 hat keinen Regler „%2“.</translation>
    </message>
    <message>
        <source>Undo waits until the blackout is over, so that nothing changes unseen.</source>
        <translation>Rückgängig geht erst nach dem Blackout, damit sich nichts ungesehen ändert.</translation>
    </message>
    <message>
        <source>Only the demo&apos;s simulated devices can do that.</source>
        <translation>Das können nur die simulierten Geräte der Demo.</translation>
    </message>
    <message>
        <source>This WallDesk takes no such command here.</source>
        <translation>Dieses WallDesk nimmt diesen Befehl hier nicht an.</translation>
    </message>
    <message>
        <source>The device has been removed.</source>
        <translation>Das Gerät wurde entfernt.</translation>
    </message>
    <message>
        <source>That is none of the copies that can be put back on this unit.</source>
        <translation>Das ist keine der Kopien, die sich auf dieses Gerät zurückholen lassen.</translation>
    </message>
    <message>
        <source>Only a single cabinet can be replaced. Name its port and its number.</source>
        <translation>Nur ein einzelnes Kabinett lässt sich ersetzen. Nennen Sie seinen Port und seine Nummer.</translation>
    </message>
    <message>
        <source>Those edits have been recovered or discarded by another WallDesk.</source>
        <translation>Ein anderes WallDesk hat diese Änderungen bereits wiederhergestellt oder verworfen.</translation>
    </message>
    <message>
        <source>Rest of %1</source>
        <translation>Rest von %1</translation>
    </message>
    <message>
        <source>%1, trim %2</source>
        <translation>%1, Abgleich %2</translation>
    </message>
    <message>
        <source>There is no device or screen &quot;%1&quot;, so it cannot have a ceiling.</source>
        <translation>Es gibt kein Gerät und keine Wand „%1“, also auch keine Obergrenze dafür.</translation>
    </message>
    <message>
        <source>A brightness and a ceiling lie between 0 and 100 %.</source>
        <translation>Helligkeit und Obergrenze liegen zwischen 0 und 100 %.</translation>
    </message>
    <message>
        <source>No cabinet is darker than most others, so there is nothing to trim.</source>
        <translation>Kein Kabinett ist dunkler als die meisten anderen, also gibt es nichts abzugleichen.</translation>
    </message>
    <message>
        <source>A fade takes from 0 to 3600 seconds.</source>
        <translation>Eine Blende dauert 0 bis 3600 Sekunden.</translation>
    </message>
    <message>
        <source>A group has no parts. Name one of its devices or screens instead.</source>
        <translation>Eine Gruppe hat keine Teile. Nennen Sie stattdessen eines ihrer Geräte oder eine ihrer Wände.</translation>
    </message>
    <message>
        <source>%1 is no part of &quot;%2&quot;. Name its device instead.</source>
        <translation>%1 ist kein Teil von „%2“. Nennen Sie stattdessen das Gerät.</translation>
    </message>
    <message>
        <source>by screen</source>
        <translation>je Wand</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2, and %n more)</source>
        <translation>
            <numerusform>%1 (%2 und %n weiteres)</numerusform>
            <numerusform>%1 (%2 und %n weitere)</numerusform>
        </translation>
    </message>
    <message>
        <source>Its ceiling cannot be applied. %1</source>
        <translation>Ihre Obergrenze lässt sich nicht anwenden. %1</translation>
    </message>
    <message>
        <source>Its ceiling cannot be applied, because its level is not known. Set its brightness once.</source>
        <translation>Ihre Obergrenze lässt sich nicht anwenden, weil ihr Pegel unbekannt ist. Stellen Sie die Helligkeit einmal ein.</translation>
    </message>
    <message>
        <source>It is not known to show the hold from the last run. Resume the hold, or drop it.</source>
        <translation>Es ist nicht bekannt, dass sie den Zustand vom letzten Lauf zeigt. Setzen Sie ihn fort oder verwerfen Sie ihn.</translation>
    </message>
    <message>
        <source>%1 was overridden three times in a minute, so it is no longer put right. Look for a front panel, another program or a faulty cabinet.</source>
        <translation>%1 wurde dreimal in einer Minute überschrieben und wird nicht mehr berichtigt. Prüfen Sie Frontbedienung, andere Programme und defekte Kabinette.</translation>
    </message>
    <message>
        <source>%1 has not followed yet.</source>
        <translation>%1 ist noch nicht gefolgt.</translation>
    </message>
    <message>
        <source>The device is not connected yet.</source>
        <translation>Das Gerät ist noch nicht verbunden.</translation>
    </message>
    <message>
        <source>Its own level is not known, so it is left alone. Set its brightness once.</source>
        <translation>Der eigene Pegel ist unbekannt und bleibt daher unverändert. Setzen Sie die Helligkeit einmal.</translation>
    </message>
    <message>
        <source>%1 changed by itself from %2 to %3.</source>
        <translation>%1 hat sich von selbst von %2 auf %3 geändert.</translation>
    </message>
    <message>
        <source>Put right: %1 was %2, and is %3.</source>
        <translation>Berichtigt: %1 war %2 und ist jetzt %3.</translation>
    </message>
    <message>
        <source>Put right: %1 was sent as %2.</source>
        <translation>Berichtigt: %1 wurde als %2 gesendet.</translation>
    </message>
    <message>
        <source>Its own values have not been read yet.</source>
        <translation>Die eigenen Werte wurden noch nicht gelesen.</translation>
    </message>
    <message>
        <source>Stays black: DMX does not end a blackout that a person began.</source>
        <translation>Bleibt schwarz: DMX beendet keinen Blackout, den eine Person begonnen hat.</translation>
    </message>
    <message>
        <source>Stays black: the schedule does not end a blackout that it did not begin.</source>
        <translation>Bleibt schwarz: Der Zeitplan beendet keinen Blackout, den er nicht begonnen hat.</translation>
    </message>
    <message>
        <source>%1 belongs to the device &quot;%2&quot;, and not to its screen. Make that the target.</source>
        <translation>%1 gehört zum Gerät „%2“ und nicht zu seiner Wand. Wählen Sie das Gerät als Ziel.</translation>
    </message>
    <message>
        <source>A schedule sets show controls and power relays, and %1 is neither.</source>
        <translation>Ein Zeitplan stellt Show-Regler und Stromrelais, und %1 ist keines von beiden.</translation>
    </message>
    <message>
        <source>None of its screens has a control &quot;%1&quot;. `walldeskctl describe` lists what a device has.</source>
        <translation>Keine seiner Wände hat einen Regler „%1“. `walldeskctl describe` listet auf, was ein Gerät hat.</translation>
    </message>
    <message>
        <source>The entry at %1 will leave a setting out. %2</source>
        <translation>Der Eintrag um %1 wird eine Einstellung auslassen. %2</translation>
    </message>
    <message>
        <source>The schedule&apos;s percentages will skip &quot;%1&quot;. %2</source>
        <translation>Die Prozentwerte des Zeitplans lassen „%1“ aus. %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write the month first, like 12-25, 2027-04-02 or 07-01..08-31.</source>
        <translation>„%1“ ist kein Datum. Schreiben Sie den Monat zuerst, etwa 12-25, 2027-04-02 oder 07-01..08-31.</translation>
    </message>
    <message>
        <source>The calendar has no day &quot;%1&quot;. Write the month first, and then a day that it has.</source>
        <translation>Der Kalender hat keinen Tag „%1“. Schreiben Sie zuerst den Monat und dann einen Tag, den er hat.</translation>
    </message>
    <message>
        <source>Give both ends of &quot;%1&quot; a year, or neither.</source>
        <translation>Geben Sie beiden Enden von „%1“ ein Jahr, oder keinem.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; ends before it begins. Write the earlier day first.</source>
        <translation>„%1“ endet vor seinem Beginn. Schreiben Sie den früheren Tag zuerst.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no red, green and blue gains, which a trim needs. Remove the trim; a ceiling can limit its brightness.</source>
        <translation>„%1“ hat keine Verstärkungen für Rot, Grün und Blau, die ein Abgleich braucht. Entfernen Sie den Abgleich; eine Obergrenze kann die Helligkeit begrenzen.</translation>
    </message>
    <message>
        <source>A trim only takes light away: &quot;%1&quot; must be from 0 to 100 %.</source>
        <translation>Ein Abgleich nimmt nur Licht weg: „%1“ muss zwischen 0 und 100 % liegen.</translation>
    </message>
    <message>
        <source>Another trim is for the same place. Join the two.</source>
        <translation>Ein anderer Abgleich gilt für dieselbe Stelle. Fassen Sie beide zusammen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has one set of gains for all its cabinets. Leave &quot;at&quot; out to trim all of them.</source>
        <translation>„%1“ hat einen Satz Verstärkungen für alle Kabinette. Lassen Sie &quot;at&quot; weg, um alle abzugleichen.</translation>
    </message>
    <message>
        <source>Give the entry a scene, a brightness, a ceiling or a setting.</source>
        <translation>Geben Sie dem Eintrag eine Szene, eine Helligkeit, eine Obergrenze oder eine Einstellung.</translation>
    </message>
    <message>
        <source>There is no device, screen or group &quot;%1&quot;. Check the spelling of &quot;target&quot;.</source>
        <translation>Es gibt kein Gerät, keine Wand und keine Gruppe „%1“. Prüfen Sie die Schreibweise von &quot;target&quot;.</translation>
    </message>
    <message>
        <source>It needs either a &quot;scene&quot; or a &quot;brightness&quot;, or else a &quot;ceiling&quot; or a &quot;set&quot;.</source>
        <translation>Er braucht entweder &quot;scene&quot; oder &quot;brightness&quot;, oder aber &quot;ceiling&quot; oder &quot;set&quot;.</translation>
    </message>
    <message>
        <source>Ceiling of %1</source>
        <translation>Obergrenze von %1</translation>
    </message>
    <message>
        <source>No slider, scene, schedule or remote control takes the screen above its ceiling. Leave it empty for none. For a ceiling at night only, add an entry to the schedule.</source>
        <translation>Kein Regler, keine Szene, kein Zeitplan und keine Fernsteuerung bringt die Wand über ihre Obergrenze. Leer lassen für keine. Für eine Obergrenze nur bei Nacht legen Sie einen Eintrag im Zeitplan an.</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>%1 of %2 nits</source>
        <translation>%1 von %2 Nits</translation>
    </message>
    <message>
        <source>While too hot, dim to</source>
        <translation>Bei Überhitzung dimmen auf</translation>
    </message>
    <message>
        <source>Leave it empty, and a hot wall only raises an alarm.</source>
        <translation>Bleibt es leer, löst eine heiße Wand nur einen Alarm aus.</translation>
    </message>
    <message>
        <source>These cabinets are darker than most others. As trims, their differences last through every change of brightness and colour. The wall will look as it does now.</source>
        <translation>Diese Kabinette sind dunkler als die meisten anderen. Als Abgleich überstehen ihre Unterschiede jede Änderung von Helligkeit und Farbe. Die Wand sieht danach aus wie jetzt.</translation>
    </message>
    <message numerus="yes">
        <source>%n more cabinet(s)</source>
        <translation>
            <numerusform>%n weiteres Kabinett</numerusform>
            <numerusform>%n weitere Kabinette</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A trim can only dim, so %n brighter cabinet(s) will get none.</source>
        <translation>
            <numerusform>Ein Abgleich kann nur dimmen, daher erhält %n helleres Kabinett keinen.</numerusform>
            <numerusform>Ein Abgleich kann nur dimmen, daher erhalten %n hellere Kabinette keinen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Turn differences into trims</source>
        <translation>Unterschiede als Abgleich übernehmen</translation>
    </message>
    <message>
        <source>Make trims</source>
        <translation>Abgleich anlegen</translation>
    </message>
    <message>
        <source>Each of its screens has a value of its own. Setting it here sets them all.</source>
        <translation>Jede seiner Wände hat einen eigenen Wert. Wer ihn hier einstellt, stellt alle ein.</translation>
    </message>
    <message>
        <source>%1 (%2 nits)</source>
        <translation>%1 (%2 Nits)</translation>
    </message>
    <message>
        <source>The schedule has set a ceiling of %1.</source>
        <translation>Der Zeitplan hat eine Obergrenze von %1 gesetzt.</translation>
    </message>
    <message>
        <source>It has been too hot, so its ceiling is %1.</source>
        <translation>Sie war zu heiß, daher liegt ihre Obergrenze bei %1.</translation>
    </message>
    <message>
        <source>Its ceiling is %1.</source>
        <translation>Ihre Obergrenze ist %1.</translation>
    </message>
    <message>
        <source>Whole device</source>
        <translation>Ganzes Gerät</translation>
    </message>
    <message>
        <source>Ceiling…</source>
        <translation>Obergrenze…</translation>
    </message>
    <message>
        <source>Trims…</source>
        <translation>Abgleich…</translation>
    </message>
    <message>
        <source>Apply trims</source>
        <translation>Abgleichen</translation>
    </message>
    <message>
        <source>Sends the project&apos;s trims to the wall.</source>
        <translation>Sendet den Abgleich des Projekts an die Wand.</translation>
    </message>
    <message>
        <source>Trims</source>
        <translation>Abgleich</translation>
    </message>
    <message>
        <source>Trim of %1: %2</source>
        <translation>Abgleich von %1: %2</translation>
    </message>
    <message>
        <source>No screen covers %1.</source>
        <translation>Keine Wand umfasst %1.</translation>
    </message>
    <message>
        <source>The wall does not show the project&apos;s trims.</source>
        <translation>Die Wand zeigt den Abgleich des Projekts nicht.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a setting. Write it like power.1=on, or choose one with Add.</source>
        <translation>„%1“ ist keine Einstellung. Schreiben Sie etwa power.1=on, oder wählen Sie eine mit Hinzufügen.</translation>
    </message>
    <message>
        <source>All year, or such as %1</source>
        <translation>Ganzjährig, oder etwa %1</translation>
    </message>
    <message>
        <source>On these dates the entry takes the place of those without dates.</source>
        <translation>An diesen Tagen ersetzt der Eintrag die ohne Datum.</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Only a ceiling or settings</source>
        <translation>Nur Obergrenze oder Einstellungen</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Blende</translation>
    </message>
    <message>
        <source>It lasts until another entry gives one. 100 % lifts it.</source>
        <translation>Sie gilt, bis ein anderer Eintrag eine setzt. 100 % hebt sie auf.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>None, or such as %1</source>
        <translation>Keine, oder etwa %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Choose a device under Screens first.</source>
        <translation>Wählen Sie zuerst unter Wände ein Gerät.</translation>
    </message>
    <message>
        <source>A scene has its own screens. These are for the ceiling and the settings.</source>
        <translation>Eine Szene hat ihre eigenen Wände. Diese gelten für Obergrenze und Einstellungen.</translation>
    </message>
    <message>
        <source>for %1</source>
        <translation>für %1</translation>
    </message>
    <message>
        <source>It follows the light sensor.</source>
        <translation>Sie folgt dem Lichtsensor.</translation>
    </message>
    <message>
        <source>Now: %1, fading until %2 (%3).</source>
        <translation>Jetzt: %1, Blende bis %2 (%3).</translation>
    </message>
    <message>
        <source>Now: %1 (%2).</source>
        <translation>Jetzt: %1 (%2).</translation>
    </message>
    <message>
        <source>ceiling %1</source>
        <translation>Obergrenze %1</translation>
    </message>
    <message>
        <source>fade %1</source>
        <translation>Blende %1</translation>
    </message>
    <message>
        <source>Now: black.</source>
        <translation>Jetzt: schwarz.</translation>
    </message>
    <message>
        <source>Ceiling: %1 (%2).</source>
        <translation>Obergrenze: %1 (%2).</translation>
    </message>
    <message>
        <source>Ceiling: %1, at all times.</source>
        <translation>Obergrenze: %1, jederzeit.</translation>
    </message>
    <message>
        <source>Next: %1.</source>
        <translation>Danach: %1.</translation>
    </message>
    <message>
        <source>trimmed</source>
        <translation>abgeglichen</translation>
    </message>
    <message>
        <source>Its trim cannot be applied, because its gains are not known. Set its colour temperature once.</source>
        <translation>Ihr Abgleich lässt sich nicht anwenden, weil ihre Verstärkungen unbekannt sind. Stellen Sie die Farbtemperatur einmal ein.</translation>
    </message>
</context>
<context>
    <name>walldesk::TrafficConsole</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Datenverkehr</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Save the traffic</source>
        <translation>Datenverkehr speichern</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>Textdateien</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>gesendet</translation>
    </message>
    <message>
        <source>answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>unasked</source>
        <translation>ungefragt</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>Störung</translation>
    </message>
</context>
<context>
    <name>walldesk::TrimsDialog</name>
    <message>
        <source>Trims of %1</source>
        <translation>Abgleich von %1</translation>
    </message>
    <message>
        <source>Pick several</source>
        <translation>Mehrere wählen</translation>
    </message>
    <message>
        <source>Compare: show the wall without trims</source>
        <translation>Vergleich: Wand ohne Abgleich zeigen</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Abgleich</translation>
    </message>
    <message>
        <source>Trims</source>
        <translation>Abgleich</translation>
    </message>
    <message>
        <source>Nothing is trimmed.</source>
        <translation>Nichts ist abgeglichen.</translation>
    </message>
    <message>
        <source>A trim matches a cabinet to its neighbours. It is kept in the project, and is multiplied into every brightness and colour. Each step shows on the wall at once.</source>
        <translation>Ein Abgleich passt ein Kabinett an seine Nachbarn an. Er steht im Projekt und wird in jede Helligkeit und Farbe eingerechnet. Jeder Schritt ist sofort auf der Wand zu sehen.</translation>
    </message>
    <message>
        <source>Turn differences into trims…</source>
        <translation>Unterschiede als Abgleich übernehmen…</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Pick a cabinet on the map.</source>
        <translation>Wählen Sie ein Kabinett auf der Karte.</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s)</source>
        <translation>
            <numerusform>%n Kabinett</numerusform>
            <numerusform>%n Kabinette</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>walldesk::UdpListener</name>
    <message>
        <source>This computer has no network with the address %1. Give one of its own IPv4 addresses, or 0.0.0.0 for all.</source>
        <translation>Dieser Computer hat kein Netzwerk mit der Adresse %1. Nennen Sie eine seiner IPv4-Adressen, oder 0.0.0.0 für alle.</translation>
    </message>
    <message>
        <source>%1 is not among the allowed senders.</source>
        <translation>%1 gehört nicht zu den erlaubten Absendern.</translation>
    </message>
    <message>
        <source>A packet is larger than the limit of %1 bytes.</source>
        <translation>Ein Paket überschreitet die Grenze von %1 Byte.</translation>
    </message>
</context>
<context>
    <name>walldesk::Undo</name>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message numerus="yes">
        <source>%n change(s)</source>
        <translation>
            <numerusform>%n Änderung</numerusform>
            <numerusform>%n Änderungen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>walldesk::UserState</name>
    <message>
        <source>state</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>The master and the schedule start afresh: check each screen&apos;s brightness. Their state in %1 cannot be used. %2</source>
        <translation>Master und Zeitplan beginnen neu: Prüfen Sie die Helligkeit jeder Wand. Ihr Zustand in %1 ist nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>The levels under the master and the ceilings are not saved, and would be lost in a restart. WallDesk keeps trying. %1</source>
        <translation>Die Pegel unter Master und Obergrenzen sind nicht gespeichert und gingen bei einem Neustart verloren. WallDesk versucht es weiter. %1</translation>
    </message>
</context>
<context>
    <name>walldesk::Venue</name>
    <message>
        <source>Online.</source>
        <translation>Online.</translation>
    </message>
    <message>
        <source>Connected, but not verified: this link answers only to commands.</source>
        <translation>Verbunden, aber ungeprüft: Diese Verbindung antwortet nur auf Befehle.</translation>
    </message>
    <message>
        <source>Offline. %1</source>
        <translation>Offline. %1</translation>
    </message>
    <message>
        <source>Released for another program.</source>
        <translation>Für ein anderes Programm freigegeben.</translation>
    </message>
    <message>
        <source>%1 failed. %2</source>
        <translation>%1 ist fehlgeschlagen. %2</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1: erledigt.</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1: %2 was sent.</source>
        <translation>%1: %2 wurde gesendet.</translation>
    </message>
    <message>
        <source>The project names &quot;%1&quot;, but has no such device, screen, group or scene. Check the spelling.</source>
        <translation>Das Projekt nennt „%1“, hat aber kein Gerät, keine Wand, Gruppe oder Szene dieses Namens. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>The screen &quot;%1&quot; cannot be reached. %2</source>
        <translation>Die Wand „%1“ ist nicht erreichbar. %2</translation>
    </message>
</context>
<context>
    <name>walldesk::WallHelpers</name>
    <message>
        <source>Cabinets show their numbers</source>
        <translation>Kabinette zeigen ihre Nummern</translation>
    </message>
    <message>
        <source>Light the selected cabinet</source>
        <translation>Gewähltes Kabinett leuchtet</translation>
    </message>
</context>
<context>
    <name>walldesk::WallMap</name>
    <message>
        <source>Wall map</source>
        <translation>Wandplan</translation>
    </message>
    <message>
        <source>Arrow keys select a cabinet. Plus and minus zoom, and 0 shows the whole wall.</source>
        <translation>Pfeiltasten wählen ein Kabinett. Plus und Minus zoomen, 0 zeigt die ganze Wand.</translation>
    </message>
    <message>
        <source>No cabinets found yet.</source>
        <translation>Noch keine Kabinette gefunden.</translation>
    </message>
</context>
<context>
    <name>walldesk::Webhook</name>
    <message>
        <source>The webhook is too far behind; an alarm was left out.</source>
        <translation>Der Webhook liegt zu weit zurück; ein Alarm wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The webhook cannot be reached. Check its address and this computer&apos;s network.</source>
        <translation>Der Webhook ist nicht erreichbar. Prüfen Sie seine Adresse und das Netzwerk dieses Computers.</translation>
    </message>
    <message>
        <source>The webhook answered %1: the service is busy or has a fault.</source>
        <translation>Der Webhook antwortete %1: Der Dienst ist ausgelastet oder gestört.</translation>
    </message>
    <message>
        <source>The webhook refused the message (%1). Choose the format of the service that it belongs to.</source>
        <translation>Der Webhook lehnte die Nachricht ab (%1). Wählen Sie das Format des Dienstes, zu dem er gehört.</translation>
    </message>
    <message>
        <source>The webhook refused the message (%1). Check its address, which may have been deleted or moved.</source>
        <translation>Der Webhook lehnte die Nachricht ab (%1). Prüfen Sie seine Adresse; sie wurde vielleicht gelöscht oder verschoben.</translation>
    </message>
    <message>
        <source>%1 An alarm was dropped.</source>
        <translation>%1 Ein Alarm wurde verworfen.</translation>
    </message>
    <message>
        <source>%1 Trying again.</source>
        <translation>%1 Neuer Versuch folgt.</translation>
    </message>
</context>
<context>
    <name>walldesk::WelcomePage</name>
    <message>
        <source>Add a device</source>
        <translation>Gerät hinzufügen</translation>
    </message>
    <message>
        <source>By its address or port</source>
        <translation>Über Adresse oder Anschluss</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Geräte suchen</translation>
    </message>
    <message>
        <source>On the network or USB</source>
        <translation>Im Netzwerk oder über USB</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>A .wall file</source>
        <translation>Eine .wall-Datei</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Demo ausprobieren</translation>
    </message>
    <message>
        <source>No hardware needed</source>
        <translation>Ohne Hardware</translation>
    </message>
    <message>
        <source>Switch to Setup mode to add a device or open a project.</source>
        <translation>Wechseln Sie zur Einrichtung, um ein Gerät hinzuzufügen oder ein Projekt zu öffnen.</translation>
    </message>
    <message>
        <source>One desk for LED walls of many makes. Connecting changes nothing on a wall.</source>
        <translation>Ein Pult für LED-Wände vieler Hersteller. Das Verbinden ändert nichts an einer Wand.</translation>
    </message>
</context>
<context>
    <name>walldesk::Workspace</name>
    <message>
        <source>Unsaved edits would not survive a crash. %1</source>
        <translation>Ungespeicherte Änderungen würden einen Absturz nicht überstehen. %1</translation>
    </message>
</context>
<context>
    <name>walldesk::coex::CoexDriver</name>
    <message>
        <source>CARD.INPUT, counting from 1: 2.1 is the first input of card 2.</source>
        <translation>KARTE.EINGANG, ab 1 gezählt: 2.1 ist der erste Eingang von Karte 2.</translation>
    </message>
    <message>
        <source>Card %1, input %2</source>
        <translation>Karte %1, Eingang %2</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>Verarbeitung</translation>
    </message>
    <message>
        <source>Working mode</source>
        <translation>Betriebsart</translation>
    </message>
    <message>
        <source>Low latency</source>
        <translation>Niedrige Latenz</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>3D eye</source>
        <translation>3D-Auge</translation>
    </message>
    <message>
        <source>Output display</source>
        <translation>Ausgangsanzeige</translation>
    </message>
    <message>
        <source>Output cards</source>
        <translation>Ausgangskarten</translation>
    </message>
    <message>
        <source>On a single-card controller, leave the output at All.</source>
        <translation>Lassen Sie den Ausgang bei einem Controller mit nur einer Karte auf „Alle“.</translation>
    </message>
</context>
<context>
    <name>walldesk::coex::HttpClient</name>
    <message>
        <source>The page %1 is malformed: it is not the JSON of a COEX controller.</source>
        <translation>Die Seite %1 ist fehlerhaft: Sie ist nicht das JSON eines COEX-Controllers.</translation>
    </message>
</context>
<context>
    <name>walldesk::coex::HttpDriver</name>
    <message>
        <source>Check that this address is a COEX controller&apos;s.</source>
        <translation>Prüfen Sie, ob diese Adresse einem COEX-Controller gehört.</translation>
    </message>
    <message>
        <source>The controller has no cabinets laid out. Set up its screen in VMP.</source>
        <translation>Im Controller sind keine Kabinette angeordnet. Richten Sie die Wand in VMP ein.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>This controller&apos;s firmware (%1) lacks the pages that WallDesk uses. Update it to V1.4.0 or later, or use the binary protocol (coex+tcp).</source>
        <translation>Der Firmware dieses Controllers (%1) fehlen die Seiten, die WallDesk nutzt. Aktualisieren Sie auf V1.4.0 oder neuer, oder nutzen Sie das Binärprotokoll (coex+tcp).</translation>
    </message>
    <message>
        <source>Check that this address is a COEX controller&apos;s, with firmware V1.4.0 or later.</source>
        <translation>Prüfen Sie, ob dies die Adresse eines COEX-Controllers mit Firmware V1.4.0 oder neuer ist.</translation>
    </message>
</context>
<context>
    <name>walldesk::helios::HeliosDriver</name>
    <message>
        <source>What answers is not a HELIOS processor. Check the address.</source>
        <translation>Was antwortet, ist kein HELIOS-Prozessor. Prüfen Sie die Adresse.</translation>
    </message>
    <message>
        <source>The processor sends its clients elsewhere. If it needs HTTPS, use helios+https.</source>
        <translation>Der Prozessor leitet seine Clients um. Braucht er HTTPS, verwenden Sie helios+https.</translation>
    </message>
    <message>
        <source>The processor does not allow this. Check the rights of its user.</source>
        <translation>Der Prozessor erlaubt dies nicht. Prüfen Sie die Rechte des Benutzers.</translation>
    </message>
    <message>
        <source>The processor refused %1 with the status %2.</source>
        <translation>Der Prozessor lehnte %1 mit dem Status %2 ab.</translation>
    </message>
    <message>
        <source>The processor ignored the new %1, and gave no reason. It does that with a value that it does not have, or that is out of its range.</source>
        <translation>Der Prozessor hat den neuen Wert für %1 ohne Begründung ignoriert. Das tut er bei einem Wert, den er nicht hat oder der außerhalb seines Bereichs liegt.</translation>
    </message>
    <message>
        <source>The tiles cannot be read. %1</source>
        <translation>Die Kacheln sind nicht lesbar. %1</translation>
    </message>
    <message>
        <source>The processor has no tiles mapped. Map them in its web interface.</source>
        <translation>Der Prozessor hat keine Kacheln zugeordnet. Ordnen Sie sie in seiner Weboberfläche zu.</translation>
    </message>
    <message>
        <source>The processor has no preset %1. `walldeskctl describe` lists those that it has.</source>
        <translation>Der Prozessor hat kein Preset %1. `walldeskctl describe` nennt die vorhandenen.</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Wartung</translation>
    </message>
    <message>
        <source>The processor&apos;s answer is damaged.</source>
        <translation>Die Antwort des Prozessors ist beschädigt.</translation>
    </message>
</context>
<context>
    <name>walldesk::lvp919::LvpDriver</name>
    <message>
        <source>Input brightness</source>
        <translation>Eingangshelligkeit</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Take</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Übergang</translation>
    </message>
    <message>
        <source>Switching</source>
        <translation>Umschaltung</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Blende</translation>
    </message>
    <message>
        <source>Picture in picture</source>
        <translation>Bild im Bild</translation>
    </message>
    <message>
        <source>PIP</source>
        <translation>PIP</translation>
    </message>
    <message>
        <source>PIP source</source>
        <translation>PIP-Quelle</translation>
    </message>
    <message>
        <source>PIP mode</source>
        <translation>PIP-Modus</translation>
    </message>
    <message>
        <source>Output resolution</source>
        <translation>Ausgabeauflösung</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>Audio AD1, AD2, AD3</source>
        <translation>Audio AD1, AD2, AD3</translation>
    </message>
    <message>
        <source>The video input that each of the three audio inputs goes with. All three must differ.</source>
        <translation>Der Videoeingang, zu dem jeder der drei Audioeingänge gehört. Alle drei müssen verschieden sein.</translation>
    </message>
    <message>
        <source>DVI hot plug</source>
        <translation>DVI-Hot-Plug</translation>
    </message>
    <message>
        <source>Adjust VGA automatically</source>
        <translation>VGA automatisch abgleichen</translation>
    </message>
    <message>
        <source>Every setting and all four mosaics are lost, and the processor is away for 20 seconds.</source>
        <translation>Jede Einstellung und alle vier Mosaike gehen verloren, und der Prozessor ist 20 Sekunden lang nicht erreichbar.</translation>
    </message>
    <message>
        <source>Calibrate the analogue inputs</source>
        <translation>Analoge Eingänge kalibrieren</translation>
    </message>
    <message>
        <source>Needs V1, V2 or VGA on air, switching at once, and PIP off.</source>
        <translation>Braucht V1, V2 oder VGA auf Sendung, sofortige Umschaltung und PIP aus.</translation>
    </message>
    <message>
        <source>The analogue calibration is replaced from the picture that is on air. It cannot be read or put back.</source>
        <translation>Die analoge Kalibrierung wird anhand des gesendeten Bilds ersetzt. Sie lässt sich weder lesen noch zurückholen.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP-Adresse</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>Subnetzmaske</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Gateway</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>MAC-Adresse</translation>
    </message>
    <message>
        <source>This unit</source>
        <translation>Dieses Gerät</translation>
    </message>
    <message>
        <source>Expansion module</source>
        <translation>Erweiterungsmodul</translation>
    </message>
    <message>
        <source>Panel language</source>
        <translation>Sprache des Bedienfelds</translation>
    </message>
    <message>
        <source>The processor did not preview that input, so nothing was taken.</source>
        <translation>Der Prozessor hat den Eingang nicht in die Vorschau genommen; es gab kein Take.</translation>
    </message>
    <message>
        <source>The processor acknowledged the take, but the source on air did not change.</source>
        <translation>Der Prozessor hat das Take bestätigt, aber die gesendete Quelle hat nicht gewechselt.</translation>
    </message>
    <message>
        <source>Initialising: %1 s to go</source>
        <translation>Initialisierung: noch %1 s</translation>
    </message>
    <message>
        <source>Current output</source>
        <translation>Aktueller Ausgang</translation>
    </message>
</context>
<context>
    <name>walldesk::m3::M3Driver</name>
    <message>
        <source>The device answers with model 0, which no working sender has. Restart it.</source>
        <translation>Das Gerät meldet Modell 0, das kein funktionierender Sender hat. Starten Sie es neu.</translation>
    </message>
    <message>
        <source>This model is not known. It is taken to have no sources or user modes, and its ports 1 to %1 are asked for cabinets. To say how many it has, add ports=N to the address.</source>
        <translation>Dieses Modell ist unbekannt. Es gilt als Gerät ohne Quellen und Benutzermodi, und seine Ports 1 bis %1 werden nach Kabinetten gefragt. Die Zahl der Ports geben Sie mit ports=N in der Adresse an.</translation>
    </message>
</context>
<context>
    <name>walldesk::ovp::OvpDriver</name>
    <message>
        <source>Window 2 source</source>
        <translation>Quelle von Fenster 2</translation>
    </message>
    <message>
        <source>Window 2</source>
        <translation>Fenster 2</translation>
    </message>
    <message>
        <source>H models only. Window 2 must be open on the processor.</source>
        <translation>Nur H-Modelle. Fenster 2 muss am Prozessor geöffnet sein.</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Saved user modes</source>
        <translation>Gespeicherte Benutzermodi</translation>
    </message>
    <message>
        <source>Save user mode</source>
        <translation>Modus speichern</translation>
    </message>
    <message>
        <source>Clear user mode</source>
        <translation>Modus löschen</translation>
    </message>
    <message>
        <source>The user mode is erased. Its content cannot be read, so no backup holds it.</source>
        <translation>Der Benutzermodus wird gelöscht. Sein Inhalt ist nicht lesbar, daher enthält ihn keine Sicherung.</translation>
    </message>
    <message>
        <source>The processor does not report this setting.</source>
        <translation>Der Prozessor meldet diese Einstellung nicht.</translation>
    </message>
    <message>
        <source>The processor took the command, but its list of saved modes did not change. Some models have only eight.</source>
        <translation>Der Prozessor hat den Befehl angenommen, aber seine Liste gespeicherter Modi blieb gleich. Manche Modelle haben nur acht.</translation>
    </message>
    <message>
        <source>A built-in colour mode gives no reading. Any change selects custom colour.</source>
        <translation>Ein eingebauter Farbmodus liefert keinen Wert. Jede Änderung wählt die benutzerdefinierte Farbe.</translation>
    </message>
</context>
<context>
    <name>walldesk::tessera::TesseraDriver</name>
    <message>
        <source>Maintenance</source>
        <translation>Wartung</translation>
    </message>
    <message>
        <source>The cable loop %1 is broken; its panels have no second path</source>
        <translation>Die Kabelschleife %1 ist unterbrochen; ihre Panels haben keinen zweiten Weg</translation>
    </message>
    <message>
        <source>A Tessera counts in nits, and does not say what its panels&apos; 100 % is. Set nits instead, or add the panels&apos; maximum to the address, as in ?nits=1500.</source>
        <translation>Ein Tessera zählt in Nits und sagt nicht, was 100 % seiner Panels sind. Setzen Sie stattdessen nits, oder ergänzen Sie die Adresse um das Maximum der Panels, etwa ?nits=1500.</translation>
    </message>
    <message>
        <source>The cable loop %1 is wrongly cabled; check where it returns</source>
        <translation>Die Kabelschleife %1 ist falsch verkabelt; prüfen Sie, wo sie zurückkommt</translation>
    </message>
</context>
<context>
    <name>walldesk::vsp198::VspDriver</name>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Sharpness</source>
        <translation>Schärfe</translation>
    </message>
    <message>
        <source>De-interlace</source>
        <translation>Deinterlacing</translation>
    </message>
    <message>
        <source>Sets red, green and blue alike. It has no reading while they differ.</source>
        <translation>Setzt Rot, Grün und Blau gleich. Solange sie abweichen, gibt es keinen Wert.</translation>
    </message>
    <message>
        <source>%1 by channel</source>
        <translation>%1 je Kanal</translation>
    </message>
    <message>
        <source>Size and position</source>
        <translation>Größe und Position</translation>
    </message>
    <message>
        <source>The processor refused. It lacks this command or input, or the value is beyond its range.</source>
        <translation>Der Prozessor hat abgelehnt. Ihm fehlt dieser Befehl oder Eingang, oder der Wert liegt außerhalb seines Bereichs.</translation>
    </message>
    <message>
        <source>Current window</source>
        <translation>Aktuelles Fenster</translation>
    </message>
    <message>
        <source>This unit</source>
        <translation>Dieses Gerät</translation>
    </message>
</context>
</TS>
