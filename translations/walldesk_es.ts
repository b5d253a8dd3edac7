<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>walldesk::Alarms</name>
    <message>
        <source>Offline: %1</source>
        <translation>Sin conexión: %1</translation>
    </message>
</context>
<context>
    <name>walldesk::CabinetsPage</name>
    <message>
        <source>Compare the cabinets</source>
        <translation>Comparar los gabinetes</translation>
    </message>
    <message>
        <source>Comparing only reads. It marks the cabinets whose configuration differs from their neighbours&apos;.</source>
        <translation>Comparar solo lee. Marca los gabinetes cuya configuración difiere de la de sus vecinos.</translation>
    </message>
    <message>
        <source>Open a cabinet file…</source>
        <translation>Abrir archivo de gabinete…</translation>
    </message>
    <message>
        <source>The demo&apos;s</source>
        <translation>El de la demo</translation>
    </message>
    <message>
        <source>The simulated cabinets&apos; own</source>
        <translation>El de los gabinetes simulados</translation>
    </message>
    <message>
        <source>The cabinet&apos;s maker gives an .rcfgx file. Opening it sends nothing.</source>
        <translation>El fabricante del gabinete entrega un archivo .rcfgx. Abrirlo no envía nada.</translation>
    </message>
    <message>
        <source>Send to</source>
        <translation>Enviar a</translation>
    </message>
    <message>
        <source>The selected cabinet</source>
        <translation>El gabinete elegido</translation>
    </message>
    <message>
        <source>The selected cabinet&apos;s port</source>
        <translation>El puerto del gabinete elegido</translation>
    </message>
    <message>
        <source>The whole wall</source>
        <translation>Toda la pantalla</translation>
    </message>
    <message>
        <source>Then store it</source>
        <translation>Guardar después</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>Enviar…</translation>
    </message>
    <message>
        <source>Send the cabinet file</source>
        <translation>Enviar el archivo de gabinete</translation>
    </message>
    <message>
        <source>Replace the selected cabinet…</source>
        <translation>Sustituir el gabinete elegido…</translation>
    </message>
    <message>
        <source>After swapping it: sends the file, gives it its size and its screen&apos;s levels, and stores that.</source>
        <translation>Tras cambiarlo: envía el archivo, le da su tamaño y los niveles de su pantalla, y lo guarda.</translation>
    </message>
    <message>
        <source>The simulated wall</source>
        <translation>La pantalla simulada</translation>
    </message>
    <message>
        <source>Open a cabinet file</source>
        <translation>Abrir un archivo de gabinete</translation>
    </message>
    <message>
        <source>Cabinet files</source>
        <translation>Archivos de gabinete</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>Sustituir %1</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>It is then stored, after which no power cycle brings that back.</source>
        <translation>Después se guarda, y ya no se recupera apagando y encendiendo.</translation>
    </message>
    <message>
        <source>The file was sent and stored.</source>
        <translation>El archivo se envió y se guardó.</translation>
    </message>
    <message>
        <source>The file was sent. Until it is stored, a power cycle brings back what the cabinets had.</source>
        <translation>El archivo se envió. Hasta que se guarde, apagar y encender devuelve lo que tenían los gabinetes.</translation>
    </message>
    <message>
        <source>All %1 cabinets have the configuration of their neighbours.</source>
        <translation>Los %1 gabinetes tienen la configuración de sus vecinos.</translation>
    </message>
</context>
<context>
    <name>walldesk::Canvas</name>
    <message>
        <source>Layout canvas</source>
        <translation>Lienzo de diseño</translation>
    </message>
    <message>
        <source>Arrow keys move, with Ctrl resize, with Shift by 16. Space selects the next. Alt turns snapping off.</source>
        <translation>Las flechas mueven; con Ctrl cambian el tamaño; con Mayús, de 16 en 16. Espacio selecciona el siguiente. Alt desactiva el ajuste.</translation>
    </message>
</context>
<context>
    <name>walldesk::CardControls</name>
    <message>
        <source>Cannot go black or freeze</source>
        <translation>Sin negro ni congelación</translation>
    </message>
    <message>
        <source>The input has a signal</source>
        <translation>La entrada tiene señal</translation>
    </message>
    <message>
        <source>The input has no signal</source>
        <translation>La entrada no tiene señal</translation>
    </message>
</context>
<context>
    <name>walldesk::CardDetails</name>
    <message>
        <source>History of</source>
        <translation>Historial de</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Whole device</source>
        <translation>Todo el equipo</translation>
    </message>
    <message>
        <source>Since %1: %2</source>
        <translation>Desde %1: %2</translation>
    </message>
    <message>
        <source>Stop flashing</source>
        <translation>Detener parpadeo</translation>
    </message>
    <message>
        <source>Flash on the wall</source>
        <translation>Hacer parpadear</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Ajuste</translation>
    </message>
</context>
<context>
    <name>walldesk::CardTable</name>
    <message>
        <source>Cabinet</source>
        <translation>Gabinete</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
</context>
<context>
    <name>walldesk::ChoiceRow</name>
    <message>
        <source>All choices for %1</source>
        <translation>Todas las opciones de %1</translation>
    </message>
</context>
<context>
    <name>walldesk::Connection</name>
    <message>
        <source>The device is released. Press Connect to take it back.</source>
        <translation>El equipo está liberado. Pulse Conectar para recuperarlo.</translation>
    </message>
    <message>
        <source>Another program keeps taking this device.</source>
        <translation>Otro programa sigue tomando este equipo.</translation>
    </message>
    <message>
        <source>Close it, then press Connect.</source>
        <translation>Ciérrelo y pulse Conectar.</translation>
    </message>
</context>
<context>
    <name>walldesk::ConnectionPage</name>
    <message>
        <source>Start from</source>
        <translation>Partir de</translation>
    </message>
    <message>
        <source>Columns and rows…</source>
        <translation>Columnas y filas…</translation>
    </message>
    <message>
        <source>What the wall holds</source>
        <translation>Lo que tiene la pantalla</translation>
    </message>
    <message>
        <source>A layout file…</source>
        <translation>Un archivo de disposición…</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>More cabinets, of any size; also another screen.</source>
        <translation>Más gabinetes, de cualquier tamaño; también otra pantalla.</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Elegir</translation>
    </message>
    <message>
        <source>Draw the cable of</source>
        <translation>Cable de</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Cabling sheet as PDF…</source>
        <translation>Plano de cableado en PDF…</translation>
    </message>
    <message>
        <source>Save the cabling sheet</source>
        <translation>Guardar el plano de cableado</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>Archivos PDF</translation>
    </message>
    <message>
        <source>Layout as text…</source>
        <translation>Disposición como texto…</translation>
    </message>
    <message>
        <source>Save the layout</source>
        <translation>Guardar la disposición</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>Archivos CSV</translation>
    </message>
    <message>
        <source>The simulated wall</source>
        <translation>La pantalla simulada</translation>
    </message>
    <message>
        <source>The sender holds no layout. Start from columns and rows, or from a file.</source>
        <translation>El emisor no tiene disposición. Parta de columnas y filas, o de un archivo.</translation>
    </message>
    <message>
        <source>Import a layout</source>
        <translation>Importar una disposición</translation>
    </message>
    <message>
        <source>NovaLCT screen files</source>
        <translation>Archivos de pantalla de NovaLCT</translation>
    </message>
    <message>
        <source>A drawing holds at most %1 cabinets.</source>
        <translation>Un dibujo admite como máximo %1 gabinetes.</translation>
    </message>
    <message>
        <source>Screen connection</source>
        <translation>Conexión</translation>
    </message>
    <message>
        <source>What the wall holds appears here once it has been read.</source>
        <translation>Lo que tiene la pantalla aparece aquí una vez leído.</translation>
    </message>
    <message>
        <source>Every cabinet is drawn, answers and fits.</source>
        <translation>Todos los gabinetes están dibujados, responden y caben.</translation>
    </message>
    <message>
        <source>%1: %2 drawn, %3 answer, load %4 %</source>
        <translation>%1: %2 dibujados, %3 responden, carga %4 %</translation>
    </message>
    <message numerus="yes">
        <source>The drawing is empty, and the wall holds a layout of %n cabinet(s). To see it, start from what the wall holds.</source>
        <translation>
            <numerusform>El dibujo está vacío y la pantalla tiene una disposición de %n gabinete. Para verla, empiece por lo que tiene la pantalla.</numerusform>
            <numerusform>El dibujo está vacío y la pantalla tiene una disposición de %n gabinetes. Para verla, empiece por lo que tiene la pantalla.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>walldesk::ControlSet</name>
    <message>
        <source>&quot;%1&quot; has been removed.</source>
        <translation>Se ha quitado «%1».</translation>
    </message>
</context>
<context>
    <name>walldesk::ControlSetView</name>
    <message>
        <source>Not stored yet: store to flash</source>
        <translation>Sin grabar: grabar en flash</translation>
    </message>
    <message>
        <source>Store to flash</source>
        <translation>Grabar en flash</translation>
    </message>
    <message>
        <source>Until then, the cabinets forget the changes when their power goes.</source>
        <translation>Hasta entonces, los gabinetes olvidan los cambios al perder la alimentación.</translation>
    </message>
    <message>
        <source>Release frees the device for the vendor&apos;s tool. Connect takes it back.</source>
        <translation>Liberar deja el equipo al programa del fabricante. Conectar lo recupera.</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Fuentes</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Brillo</translation>
    </message>
    <message>
        <source>Colour temperature</source>
        <translation>Temperatura de color</translation>
    </message>
    <message>
        <source>User modes</source>
        <translation>Modos de usuario</translation>
    </message>
    <message>
        <source>Mosaic layout</source>
        <translation>Mosaico</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translation>Supervisión</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Configuración</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Liberar</translation>
    </message>
    <message>
        <source>Group: %1</source>
        <translation>Grupo: %1</translation>
    </message>
    <message>
        <source>Commands do not reach: %1</source>
        <translation>Los comandos no llegan a: %1</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulado</translation>
    </message>
    <message>
        <source>Released for another program. Connect takes it back.</source>
        <translation>Liberado para otro programa. Conectar lo recupera.</translation>
    </message>
    <message>
        <source>%1 WallDesk keeps trying.</source>
        <translation>%1 WallDesk sigue intentándolo.</translation>
    </message>
    <message>
        <source>signal present</source>
        <translation>hay señal</translation>
    </message>
    <message>
        <source>no signal</source>
        <translation>sin señal</translation>
    </message>
    <message>
        <source>Screen connection</source>
        <translation>Conexión</translation>
    </message>
    <message>
        <source>Cabinet files</source>
        <translation>Archivos de gabinete</translation>
    </message>
    <message>
        <source>Turn into trims…</source>
        <translation>Convertir en ajustes…</translation>
    </message>
    <message>
        <source>Some cabinets are darker than the others. As trims, they stay so at every level.</source>
        <translation>Algunos gabinetes son más oscuros que los demás. Como ajustes, lo siguen siendo en cualquier nivel.</translation>
    </message>
</context>
<context>
    <name>walldesk::ControlTable</name>
    <message>
        <source>Approximate: worked out as red, green and blue gains from the wall&apos;s own white.</source>
        <translation>Aproximada: se calcula como ganancias de rojo, verde y azul a partir del blanco de la pantalla.</translation>
    </message>
</context>
<context>
    <name>walldesk::ControlWriter</name>
    <message>
        <source>Its front panel or another program may be overriding it.</source>
        <translation>Puede que su panel frontal u otro programa lo esté cambiando.</translation>
    </message>
    <message>
        <source>The device took %1 but reads back %2. %3</source>
        <translation>El equipo aceptó %1 pero devuelve %2. %3</translation>
    </message>
</context>
<context>
    <name>walldesk::CueEditor</name>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
</context>
<context>
    <name>walldesk::CueHeader</name>
    <message>
        <source>on</source>
        <translation>activo</translation>
    </message>
    <message>
        <source>next</source>
        <translation>siguiente</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>modificada</translation>
    </message>
</context>
<context>
    <name>walldesk::CueList</name>
    <message>
        <source>GO came twice in a moment, and counts once.</source>
        <translation>GO llegó dos veces seguidas y cuenta una sola.</translation>
    </message>
    <message>
        <source>There is no next scene. Recall one by its name.</source>
        <translation>No hay escena siguiente. Recupere una por su nombre.</translation>
    </message>
</context>
<context>
    <name>walldesk::CueModel</name>
    <message>
        <source>Fade</source>
        <translation>Fundido</translation>
    </message>
    <message>
        <source>A group</source>
        <translation>Un grupo</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 más</translation>
    </message>
</context>
<context>
    <name>walldesk::CueNameEditor</name>
    <message>
        <source>Name, colour and fade</source>
        <translation>Nombre, color y fundido</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Fundido</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Brightness and colour fade; the rest switches at once.</source>
        <translation>El brillo y el color se funden; el resto cambia al instante.</translation>
    </message>
</context>
<context>
    <name>walldesk::CueTable</name>
    <message>
        <source>Cue list</source>
        <translation>Lista de cues</translation>
    </message>
    <message>
        <source>A scene sets chosen controls of chosen screens with one press.</source>
        <translation>Una escena ajusta los controles elegidos de las pantallas elegidas con una pulsación.</translation>
    </message>
    <message>
        <source>Set the screens as you want them, then press New scene.</source>
        <translation>Ajuste las pantallas a su gusto y pulse Nueva escena.</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Mover %1</translation>
    </message>
</context>
<context>
    <name>walldesk::CueValuesEditor</name>
    <message>
        <source>An empty field is left to a group, or alone. Esc takes these edits back.</source>
        <translation>Vacío: valor del grupo o sin cambio. Esc deshace estos cambios.</translation>
    </message>
    <message>
        <source>From the wall</source>
        <translation>De la pantalla</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Vaciar</translation>
    </message>
    <message>
        <source>Correct the scene &quot;%1&quot;. %2</source>
        <translation>Corrija la escena «%1». %2</translation>
    </message>
</context>
<context>
    <name>walldesk::Demo</name>
    <message>
        <source>Pull the DVI cable</source>
        <translation>Quitar el cable DVI</translation>
    </message>
    <message>
        <source>Overheat a cabinet</source>
        <translation>Sobrecalentar un gabinete</translation>
    </message>
    <message>
        <source>Cut a chain</source>
        <translation>Cortar una cadena</translation>
    </message>
    <message>
        <source>Stop a fan</source>
        <translation>Parar un ventilador</translation>
    </message>
    <message>
        <source>Spoil a data cable</source>
        <translation>Dañar un cable de datos</translation>
    </message>
    <message>
        <source>Unplug cabinets</source>
        <translation>Desconectar gabinetes</translation>
    </message>
    <message>
        <source>Drop the link</source>
        <translation>Cortar el enlace</translation>
    </message>
    <message>
        <source>Cut a chain that has a backup line</source>
        <translation>Cortar una cadena con línea de respaldo</translation>
    </message>
    <message>
        <source>Power-cycle the wall</source>
        <translation>Apagar y encender la pantalla</translation>
    </message>
    <message>
        <source>Power-cycle one cabinet</source>
        <translation>Apagar y encender un gabinete</translation>
    </message>
    <message>
        <source>Swap in a spare cabinet</source>
        <translation>Poner un gabinete de repuesto</translation>
    </message>
    <message>
        <source>Break a cable loop</source>
        <translation>Romper un bucle de cable</translation>
    </message>
</context>
<context>
    <name>walldesk::Device</name>
    <message>
        <source>This %1 has no &quot;%2&quot;. `walldeskctl describe` lists what it has.</source>
        <translation>Este %1 no tiene «%2». `walldeskctl describe` muestra lo que tiene.</translation>
    </message>
    <message>
        <source>%1 cannot be aimed at a %2.</source>
        <translation>%1 no se puede dirigir a %2.</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation>%1 solo se puede leer.</translation>
    </message>
    <message>
        <source>The device is not connected yet.</source>
        <translation>El equipo aún no está conectado.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not have the same number on every screen. Set each screen by itself.</source>
        <translation>«%1» no tiene el mismo número en todas las pantallas. Ajuste cada pantalla por separado.</translation>
    </message>
    <message>
        <source>WallDesk cannot set up the cabinets of this device. Use the vendor&apos;s tool.</source>
        <translation>WallDesk no puede configurar los gabinetes de este dispositivo. Use la herramienta del fabricante.</translation>
    </message>
</context>
<context>
    <name>walldesk::DeviceDialog</name>
    <message>
        <source>Add a device</source>
        <translation>Añadir equipo</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Editar %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Such as &quot;Stage left&quot;</source>
        <translation>Por ejemplo, «Escenario izquierda»</translation>
    </message>
    <message>
        <source>IP address or host name</source>
        <translation>Dirección IP o nombre de host</translation>
    </message>
    <message>
        <source>No port found: plug the adapter in, or type its name</source>
        <translation>No hay puertos: conecte el adaptador o escriba su nombre</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Make</source>
        <translation>Marca</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Conexión</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Puerto serie</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>White of the wall</source>
        <translation>Blanco de la pantalla</translation>
    </message>
    <message>
        <source>The colour temperature that the wall shows with all three gains full.</source>
        <translation>La temperatura de color de la pantalla con las tres ganancias al máximo.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Test the connection</source>
        <translation>Probar la conexión</translation>
    </message>
    <message>
        <source>It answers.</source>
        <translation>Responde.</translation>
    </message>
    <message>
        <source>The link is open. This protocol has no harmless question, so the first command will tell.</source>
        <translation>El enlace está abierto. Este protocolo no tiene consultas inocuas; el primer comando lo dirá.</translation>
    </message>
    <message>
        <source>Asking the device, with reads only…</source>
        <translation>Consultando el equipo, solo con lecturas…</translation>
    </message>
    <message>
        <source>While the schedule is armed</source>
        <translation>Mientras el horario esté activo</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Siempre</translation>
    </message>
    <message>
        <source>Only for the master, blackout, freeze and ceilings</source>
        <translation>Solo para máster, apagón, congelado y topes</translation>
    </message>
    <message>
        <source>When WallDesk puts back what restarts or is changed elsewhere.</source>
        <translation>Cuándo restablece WallDesk lo que se reinicia o se cambia desde otro sitio.</translation>
    </message>
    <message>
        <source>Keep its values</source>
        <translation>Mantener sus valores</translation>
    </message>
</context>
<context>
    <name>walldesk::DeviceList</name>
    <message>
        <source>Devices and pages</source>
        <translation>Equipos y páginas</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Escenas</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Equipos</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Estado</translation>
    </message>
</context>
<context>
    <name>walldesk::DeviceOutput</name>
    <message>
        <source>Cannot go black, so it dims to its lowest step.</source>
        <translation>No puede ir a negro, así que baja a su nivel mínimo.</translation>
    </message>
    <message>
        <source>Cannot freeze, so its picture keeps moving.</source>
        <translation>No puede congelar, así que su imagen sigue en movimiento.</translation>
    </message>
    <message>
        <source>The unit has changed: another one answers at this address. Its levels are taken as they are found, under the master, blackout and ceiling.</source>
        <translation>La unidad ha cambiado: otra responde en esta dirección. Sus niveles se toman tal cual, bajo el máster, el apagón y el tope.</translation>
    </message>
    <message>
        <source>A brightness of %1 is above this wall&apos;s ceiling of %2 %. Raise the ceiling first.</source>
        <translation>Un brillo de %1 supera el tope de %2 % de esta pantalla. Suba primero el tope.</translation>
    </message>
</context>
<context>
    <name>walldesk::DmxInput</name>
    <message>
        <source>%1 needs an IPv4 address.</source>
        <translation>%1 necesita una dirección IPv4.</translation>
    </message>
    <message>
        <source>Cannot receive the multicast of universe %1 on %2. Patch fewer universes, or have the lighting desk send to this computer&apos;s address.</source>
        <translation>No se puede recibir el multicast del universo %1 en %2. Use menos universos o haga que la mesa de luces envíe a la dirección de este equipo.</translation>
    </message>
    <message>
        <source>Universe %1 has stopped; the last look stays. Check the lighting desk and its network.</source>
        <translation>El universo %1 se ha detenido; se mantiene el último estado. Revise la mesa de luces y su red.</translation>
    </message>
    <message>
        <source>Universe %1 has too many sources, so %2 is ignored.</source>
        <translation>El universo %1 tiene demasiadas fuentes, así que se ignora %2.</translation>
    </message>
    <message>
        <source>Universe %1: a frame from %2 was dropped, because its sequence number is behind that of the frame before. Unless the sender has just restarted, check the network.</source>
        <translation>Universo %1: se descartó una trama de %2 porque su número de secuencia es anterior al de la trama previa. Revise la red, salvo que el emisor acabe de reiniciarse.</translation>
    </message>
    <message>
        <source>Universe %1: frames from %2 are dropped, because they are marked as a preview. Switch the sender to live output if they should act.</source>
        <translation>Universo %1: las tramas de %2 se descartan porque están marcadas como vista previa. Ponga el emisor en salida en vivo si deben actuar.</translation>
    </message>
</context>
<context>
    <name>walldesk::DmxPatchDialog</name>
    <message>
        <source>%1 takes a whole number.</source>
        <translation>%1 admite un número entero.</translation>
    </message>
    <message>
        <source>Black from 128, and live below.</source>
        <translation>Negro desde 128, y en vivo por debajo.</translation>
    </message>
    <message>
        <source>On from 128, and off below.</source>
        <translation>Activado desde 128, y desactivado por debajo.</translation>
    </message>
    <message>
        <source>Fires each time that the channel rises to 128 or more.</source>
        <translation>Se dispara cada vez que el canal sube a 128 o más.</translation>
    </message>
    <message>
        <source>0 to 255 gives %1 to %2.</source>
        <translation>De 0 a 255 da de %1 a %2.</translation>
    </message>
    <message>
        <source>1 is the first, 2 the second, and so on; 0 is none. It acts when the channel changes.</source>
        <translation>1 es la primera opción, 2 la segunda, y así sucesivamente; 0 es ninguna. Actúa cuando cambia el canal.</translation>
    </message>
    <message>
        <source>DMX patch</source>
        <translation>Patch DMX</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>Se aplica a</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Control</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>Da</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>No channel is patched. Add one.</source>
        <translation>No hay ningún canal asignado. Añada uno.</translation>
    </message>
    <message>
        <source>Universe</source>
        <translation>Universo</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>The universe is the number on the wire: Art-Net counts from 0, and sACN from 1.</source>
        <translation>El universo es el número que viaja por la red: Art-Net cuenta desde 0 y sACN desde 1.</translation>
    </message>
    <message>
        <source>Art-Net and sACN are off, so no level arrives. Switch one on under Show &gt; Remote control.</source>
        <translation>Art-Net y sACN están desactivados, así que no llega ningún nivel. Active uno en Show &gt; Control remoto.</translation>
    </message>
    <message>
        <source>Add a channel</source>
        <translation>Añadir un canal</translation>
    </message>
    <message>
        <source>The whole show</source>
        <translation>Todo el show</translation>
    </message>
    <message>
        <source>A patch holds at most %1 channels.</source>
        <translation>Un patch admite como máximo %1 canales.</translation>
    </message>
    <message>
        <source>No stream</source>
        <translation>Sin flujo</translation>
    </message>
</context>
<context>
    <name>walldesk::DrawingCanvas</name>
    <message>
        <source>Drawing</source>
        <translation>Dibujo</translation>
    </message>
    <message>
        <source>Arrow keys go from cabinet to cabinet; with Shift they draw the cable or select more, and with Alt they move by a pixel. Space gives a cabinet the cable, and Delete takes it away. Plus and minus zoom, and 0 shows all.</source>
        <translation>Las flechas van de gabinete en gabinete; con Mayús dibujan el cable o amplían la selección, y con Alt mueven un píxel. Espacio da el cable a un gabinete y Supr se lo quita. Más y menos hacen zoom, y 0 muestra todo.</translation>
    </message>
    <message>
        <source>From the front: %1 × %2 at %3, %4</source>
        <translation>De frente: %1 × %2 en %3, %4</translation>
    </message>
</context>
<context>
    <name>walldesk::Driver</name>
    <message>
        <source>This device holds no cabinet layout.</source>
        <translation>Este equipo no guarda la disposición de los gabinetes.</translation>
    </message>
</context>
<context>
    <name>walldesk::Editor</name>
    <message>
        <source>done</source>
        <translation>hecho</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>sin valor</translation>
    </message>
    <message>
        <source>This is the screen&apos;s own level. The show bar holds the wall at %1.</source>
        <translation>Este es el nivel propio de la pantalla. La barra de show la mantiene en %1.</translation>
    </message>
    <message>
        <source>own level</source>
        <translation>nivel propio</translation>
    </message>
    <message>
        <source>draft</source>
        <translation>borrador</translation>
    </message>
    <message>
        <source>It is %1 now.</source>
        <translation>Ahora es %1.</translation>
    </message>
    <message>
        <source>%1 was not sent, because its page changed meanwhile. Set it again.</source>
        <translation>%1 no se envió porque su página cambió entretanto. Vuelva a ajustarlo.</translation>
    </message>
    <message>
        <source>This level returns when the ceiling rises.</source>
        <translation>Este nivel vuelve cuando sube el tope.</translation>
    </message>
</context>
<context>
    <name>walldesk::FieldEditor</name>
    <message>
        <source>Set</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Fijar %1</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Put back…</source>
        <translation>Reponer…</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>Exportar %1</translation>
    </message>
    <message>
        <source>The device has not given a valid value, so there is nothing to export.</source>
        <translation>El equipo no ha dado un valor válido, así que no hay nada que exportar.</translation>
    </message>
    <message>
        <source>Put back %1</source>
        <translation>Reponer %1</translation>
    </message>
    <message>
        <source>WallDesk has not replaced them on this device, so there is no earlier copy.</source>
        <translation>WallDesk no las ha sustituido en este equipo, así que no hay copia anterior.</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Reponer</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>%1 (before the first change)</source>
        <translation>%1 (antes del primer cambio)</translation>
    </message>
    <message>
        <source>A copy was kept before each change. Choose the one to return to.</source>
        <translation>Se guardó una copia antes de cada cambio. Elija a cuál volver.</translation>
    </message>
    <message>
        <source>Set sends it, and Esc drops it.</source>
        <translation>Fijar lo envía y Esc lo descarta.</translation>
    </message>
</context>
<context>
    <name>walldesk::FindDialog</name>
    <message>
        <source>Find devices</source>
        <translation>Buscar equipos</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>Equipos encontrados</translation>
    </message>
    <message>
        <source>Search the network</source>
        <translation>Buscar en la red</translation>
    </message>
    <message>
        <source>Probe the serial ports</source>
        <translation>Sondear los puertos serie</translation>
    </message>
    <message>
        <source>The network search finds NovaStar controllers. The probe sends each make&apos;s reads to every free serial port, so unplug other serial equipment first.</source>
        <translation>La búsqueda en red encuentra controladores NovaStar. El sondeo envía las lecturas de cada marca a todos los puertos serie libres; desconecte antes otros equipos serie.</translation>
    </message>
    <message>
        <source>Search first, then select a device.</source>
        <translation>Busque primero y luego elija un equipo.</translation>
    </message>
    <message>
        <source>Nothing answered. Check power and cables, close the vendor&apos;s tool, or add the device by its address.</source>
        <translation>Nada respondió. Revise alimentación y cables, cierre el programa del fabricante o añada el equipo por su dirección.</translation>
    </message>
</context>
<context>
    <name>walldesk::GeometryEditor</name>
    <message>
        <source>Mode to edit</source>
        <translation>Modo que se edita</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Revertir</translation>
    </message>
    <message>
        <source>source %1 × %2
from %3, %4</source>
        <translation>fuente %1 × %2
desde %3, %4</translation>
    </message>
    <message>
        <source>%1 (on air)</source>
        <translation>%1 (al aire)</translation>
    </message>
    <message>
        <source>The draft breaks a limit, so it cannot be applied.</source>
        <translation>El borrador supera un límite y no se puede aplicar.</translation>
    </message>
    <message>
        <source>Draft. Applying it puts %1 on air.</source>
        <translation>Borrador. Al aplicarlo, %1 sale al aire.</translation>
    </message>
    <message>
        <source>Draft. Nothing is sent until you apply it.</source>
        <translation>Borrador. No se envía nada hasta aplicarlo.</translation>
    </message>
    <message>
        <source>Apply the layout</source>
        <translation>Aplicar el diseño</translation>
    </message>
    <message>
        <source>The processor writes only to the mode on air, so the wall will change to %1.</source>
        <translation>El procesador solo escribe en el modo al aire, así que la pantalla cambiará a %1.</translation>
    </message>
    <message>
        <source>%1 is first set to %2, which the wall will show.</source>
        <translation>Primero se pone %1 en %2, y se verá en la pantalla.</translation>
    </message>
    <message>
        <source>Read the layout</source>
        <translation>Leer el diseño</translation>
    </message>
</context>
<context>
    <name>walldesk::GridEditor</name>
    <message>
        <source>Width of column %1</source>
        <translation>Ancho de la columna %1</translation>
    </message>
    <message>
        <source>Height of row %1</source>
        <translation>Alto de la fila %1</translation>
    </message>
    <message>
        <source>No layout is known for this mode: the processor tells it only for the mode on air. Pick one to begin.</source>
        <translation>No se conoce el diseño de este modo: el procesador solo lo indica para el modo al aire. Elija uno para empezar.</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Muro</translation>
    </message>
    <message>
        <source>Outputs in a grid: pick its shape, then give the sizes. Fast mosaic 2 places each one freely.</source>
        <translation>Salidas en cuadrícula: elija la forma y luego los tamaños. El mosaico rápido 2 coloca cada una libremente.</translation>
    </message>
</context>
<context>
    <name>walldesk::HealthMonitor</name>
    <message>
        <source>Alarm. %1</source>
        <translation>Alarma. %1</translation>
    </message>
    <message>
        <source>Alarm over. %1</source>
        <translation>Fin de la alarma. %1</translation>
    </message>
    <message>
        <source>The levels are saved again.</source>
        <translation>Los niveles vuelven a guardarse.</translation>
    </message>
</context>
<context>
    <name>walldesk::HealthPage</name>
    <message>
        <source>Copy as text</source>
        <translation>Copiar como texto</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Pantalla completa</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>On the second monitor, where there is one.</source>
        <translation>En el segundo monitor, si lo hay.</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>There are no screens yet. Add a device in Setup mode.</source>
        <translation>Aún no hay pantallas. Añada un dispositivo en el modo Configurar.</translation>
    </message>
    <message>
        <source>A click shows the cabinet on its map. A dash means that the device does not tell. Arrows give the degrees of the last ten minutes.</source>
        <translation>Un clic muestra el gabinete en su mapa. Un guion indica que el dispositivo no lo informa. Las flechas dan los grados de los últimos diez minutos.</translation>
    </message>
    <message>
        <source>The venue&apos;s health is on the clipboard.</source>
        <translation>El estado del recinto está en el portapapeles.</translation>
    </message>
    <message>
        <source>Save a report…</source>
        <translation>Guardar un informe…</translation>
    </message>
</context>
<context>
    <name>walldesk::HealthWindow</name>
    <message>
        <source>Health</source>
        <translation>Estado</translation>
    </message>
</context>
<context>
    <name>walldesk::HeatCeilings</name>
    <message>
        <source>It is too hot, so its ceiling is %1 %.</source>
        <translation>Está demasiado caliente, así que su tope es %1 %.</translation>
    </message>
    <message>
        <source>It has cooled down, so heat no longer limits its brightness.</source>
        <translation>Se ha enfriado, así que el calor ya no limita su brillo.</translation>
    </message>
</context>
<context>
    <name>walldesk::HttpLink</name>
    <message>
        <source>No web interface answers at %1: %2. Check the controller&apos;s address and the network.</source>
        <translation>Ninguna interfaz web responde en %1: %2. Revise la dirección del controlador y la red.</translation>
    </message>
    <message>
        <source>The device asks for a login. Name the user in its address, as in ?user=admin.</source>
        <translation>El dispositivo pide iniciar sesión. Indique el usuario en su dirección, como en ?user=admin.</translation>
    </message>
    <message>
        <source>The device asks for the password of &quot;%1&quot;. Enter it in the window, or give it with --password-file or in WALLDESK_PASSWORD.</source>
        <translation>El dispositivo pide la contraseña de &quot;%1&quot;. Escríbala en la ventana, o indíquela con --password-file o en WALLDESK_PASSWORD.</translation>
    </message>
    <message>
        <source>The device refused the password of &quot;%1&quot;. Check the user and the password.</source>
        <translation>El dispositivo rechazó la contraseña de &quot;%1&quot;. Revise el usuario y la contraseña.</translation>
    </message>
    <message>
        <source>The device&apos;s certificate is not trusted, so nothing was sent.</source>
        <translation>El certificado del dispositivo no es de confianza, así que no se envió nada.</translation>
    </message>
    <message>
        <source>The device&apos;s certificate is not the one that you accepted, so nothing was sent. Another device may have its address.</source>
        <translation>El certificado del dispositivo no es el que usted aceptó, así que no se envió nada. Puede que otro dispositivo tenga su dirección.</translation>
    </message>
    <message>
        <source>If it is the right one, accept it in the window, or with --trust %1</source>
        <translation>Si es el correcto, acéptelo en la ventana, o con --trust %1</translation>
    </message>
</context>
<context>
    <name>walldesk::HttpServer</name>
    <message>
        <source>Beyond this computer, HTTP needs a token; a token has at least %1 characters.</source>
        <translation>Fuera de este ordenador, HTTP necesita un token de al menos %1 caracteres.</translation>
    </message>
    <message>
        <source>A token is one word of ASCII letters, digits and signs other than %.</source>
        <translation>Un token es una palabra de letras ASCII, cifras y signos distintos de %.</translation>
    </message>
</context>
<context>
    <name>walldesk::Jobs</name>
    <message>
        <source>The earlier settings are kept in %1</source>
        <translation>Los ajustes anteriores se conservan en %1</translation>
    </message>
    <message>
        <source>The earlier layout is kept in %1</source>
        <translation>La disposición anterior está en %1</translation>
    </message>
    <message>
        <source>The master, blackout or freeze came on before this had ended, so do it again.</source>
        <translation>El máster, el apagón o la congelación se activó antes de terminar, así que repítalo.</translation>
    </message>
    <message>
        <source>It was stopped, because the master, blackout or freeze came on.</source>
        <translation>Se ha detenido porque se activó el máster, el apagón o la congelación.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is being written to. Wait until that has ended.</source>
        <translation>Se está escribiendo en «%1». Espere a que termine.</translation>
    </message>
    <message>
        <source>WallDesk first finishes writing to &quot;%1&quot;. Keep its power on.</source>
        <translation>WallDesk termina primero de escribir en «%1». No le corte la corriente.</translation>
    </message>
    <message>
        <source>Writing to &quot;%1&quot; has failed.</source>
        <translation>La escritura en «%1» ha fallado.</translation>
    </message>
</context>
<context>
    <name>walldesk::LayoutDialog</name>
    <message>
        <source>Lay out the map of %1</source>
        <translation>Disponer el mapa de %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Read it from the device</source>
        <translation>Leerlo del equipo</translation>
    </message>
    <message>
        <source>Import a NovaLCT file…</source>
        <translation>Importar archivo de NovaLCT…</translation>
    </message>
    <message>
        <source>Import a layout</source>
        <translation>Importar una disposición</translation>
    </message>
    <message>
        <source>NovaLCT screen files</source>
        <translation>Archivos de pantalla de NovaLCT</translation>
    </message>
    <message>
        <source>One row for each port</source>
        <translation>Una fila por puerto</translation>
    </message>
    <message>
        <source>Drag a cabinet, or move it with Shift and the arrow keys. Two cabinets in one place swap. Only the map changes, never the wall.</source>
        <translation>Arrastre un gabinete o muévalo con Mayús y las flechas. Dos gabinetes en el mismo sitio se intercambian. Solo cambia el mapa, nunca la pantalla.</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Arriba a la izquierda</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Arriba a la derecha</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Abajo a la izquierda</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Abajo a la derecha</translation>
    </message>
    <message>
        <source>Along rows</source>
        <translation>Por filas</translation>
    </message>
    <message>
        <source>Along columns</source>
        <translation>Por columnas</translation>
    </message>
    <message>
        <source>Turns round at each end</source>
        <translation>Da la vuelta en cada extremo</translation>
    </message>
    <message>
        <source>Each port begins a new line</source>
        <translation>Cada puerto empieza una línea</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Cable enters</source>
        <translation>El cable entra</translation>
    </message>
    <message>
        <source>Cable runs</source>
        <translation>El cable va</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Disponer</translation>
    </message>
</context>
<context>
    <name>walldesk::LayoutSender</name>
    <message>
        <source>Put back…</source>
        <translation>Reponer…</translation>
    </message>
    <message>
        <source>Store…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>Enviar…</translation>
    </message>
    <message>
        <source>Send the layout</source>
        <translation>Enviar la disposición</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>The picture is scrambled while it is sent. A copy of the present layout is kept first.</source>
        <translation>La imagen se desordena durante el envío. Antes se guarda una copia de la disposición actual.</translation>
    </message>
    <message>
        <source>Store the layout</source>
        <translation>Guardar la disposición</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>The drawing differs from the wall, and is not what is stored. Send it first if it should be.</source>
        <translation>El dibujo difiere de la pantalla y no es lo que se guarda. Envíelo antes si debe serlo.</translation>
    </message>
    <message>
        <source>Put the earlier layout back</source>
        <translation>Restablecer la disposición anterior</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Reponer</translation>
    </message>
    <message>
        <source>Working with the wall…</source>
        <translation>Trabajando con la pantalla…</translation>
    </message>
    <message>
        <source>Sent and read back. Until it is stored, a power cycle brings the old layout back.</source>
        <translation>Enviada y releída. Hasta que se guarde, apagar y encender devuelve la disposición anterior.</translation>
    </message>
    <message>
        <source>The wall has this layout.</source>
        <translation>La pantalla tiene esta disposición.</translation>
    </message>
    <message>
        <source>Draft. Nothing is written until you send it.</source>
        <translation>Borrador. No se escribe nada hasta enviarlo.</translation>
    </message>
    <message>
        <source>Store it in spite of that</source>
        <translation>Guardar de todos modos</translation>
    </message>
    <message>
        <source>The wall does not hold the layout that was last sent. It may have lost power since.</source>
        <translation>La pantalla no tiene la última disposición enviada. Puede haberse quedado sin corriente desde entonces.</translation>
    </message>
    <message>
        <source>The drawing stays as it is.</source>
        <translation>El dibujo queda como está.</translation>
    </message>
    <message>
        <source>The last send broke off. Send the layout again.</source>
        <translation>El último envío se interrumpió. Envíe la disposición de nuevo.</translation>
    </message>
</context>
<context>
    <name>walldesk::LightFollower</name>
    <message>
        <source>The light sensor gives no reading, so the fall-back level is used.</source>
        <translation>El sensor de luz no da lectura; se usa el nivel de reserva.</translation>
    </message>
    <message>
        <source>The brightness does not follow the light sensor. %1</source>
        <translation>El brillo no sigue al sensor de luz. %1</translation>
    </message>
</context>
<context>
    <name>walldesk::LinkPage</name>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>It has one input, and does not tell of it.</source>
        <translation>Tiene una entrada y no informa de ella.</translation>
    </message>
    <message>
        <source>Drop-outs</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>The link has not dropped since this project was opened.</source>
        <translation>El enlace no se ha cortado desde que se abrió este proyecto.</translation>
    </message>
    <message>
        <source>The link over time</source>
        <translation>El enlace a lo largo del tiempo</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>Sin respuesta</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>This protocol does not tell which inputs have a signal.</source>
        <translation>Este protocolo no indica qué entradas tienen señal.</translation>
    </message>
</context>
<context>
    <name>walldesk::LogPanel</name>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Actividad</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarma</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmas</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Tráfico</translation>
    </message>
    <message>
        <source>Double-click an alarm to see it on the map.</source>
        <translation>Haga doble clic en una alarma para verla en el mapa.</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>Reconocer todas</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Reconocer</translation>
    </message>
    <message>
        <source>Alarm log…</source>
        <translation>Registro de alarmas…</translation>
    </message>
    <message>
        <source>%1 (acknowledged)</source>
        <translation>%1 (reconocida)</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>Aún no ha ocurrido nada.</translation>
    </message>
    <message>
        <source>No alarm stands. Past ones are in the alarm log.</source>
        <translation>No hay alarmas. Las pasadas están en el registro de alarmas.</translation>
    </message>
</context>
<context>
    <name>walldesk::MainMenus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Open recent</source>
        <translation>Abrir reciente</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Probar la demo</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Equipo</translation>
    </message>
    <message>
        <source>Add a device…</source>
        <translation>Añadir equipo…</translation>
    </message>
    <message>
        <source>Find devices…</source>
        <translation>Buscar equipos…</translation>
    </message>
    <message>
        <source>New screen…</source>
        <translation>Nueva pantalla…</translation>
    </message>
    <message>
        <source>New group…</source>
        <translation>Nuevo grupo…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Quitar…</translation>
    </message>
    <message>
        <source>Alarm settings…</source>
        <translation>Ajustes de alarmas…</translation>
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
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Deshacer: %1</translation>
    </message>
    <message>
        <source>Operate mode</source>
        <translation>Modo Operar</translation>
    </message>
    <message>
        <source>Setup mode</source>
        <translation>Modo Configurar</translation>
    </message>
    <message>
        <source>PIN for Setup mode…</source>
        <translation>PIN del modo Configurar…</translation>
    </message>
    <message>
        <source>Remote control…</source>
        <translation>Control remoto…</translation>
    </message>
    <message>
        <source>DMX patch…</source>
        <translation>Patch DMX…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Pantalla completa</translation>
    </message>
    <message>
        <source>Health on its own screen</source>
        <translation>Estado en su propio monitor</translation>
    </message>
    <message>
        <source>Fit all cards on the Overview</source>
        <translation>Encajar todas las tarjetas en el resumen</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Tema oscuro</translation>
    </message>
    <message>
        <source>Light theme</source>
        <translation>Tema claro</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (traducción automática)</translation>
    </message>
    <message>
        <source>The language changes when WallDesk is started again.</source>
        <translation>El idioma cambia al volver a iniciar WallDesk.</translation>
    </message>
    <message>
        <source>De&amp;mo faults</source>
        <translation>Fallos de de&amp;mo</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Save a support bundle…</source>
        <translation>Guardar paquete de soporte…</translation>
    </message>
    <message>
        <source>Save a support bundle</source>
        <translation>Guardar paquete de soporte</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>Archivos de texto</translation>
    </message>
    <message>
        <source>About WallDesk</source>
        <translation>Acerca de WallDesk</translation>
    </message>
    <message>
        <source>A control panel for LED video walls, under the MIT licence. It is checked against the vendors&apos; documents and simulators, and not yet against hardware. Its translations are machine-made.</source>
        <translation>Un panel de control para pantallas LED, con licencia MIT. Está comprobado con los documentos de los fabricantes y con simuladores, pero aún no con hardware. Sus traducciones son automáticas.</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>Acerca de Qt</translation>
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
        <translation>Abrir un proyecto</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Setup mode</source>
        <translation>Modo Configurar</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>That is not the PIN.</source>
        <translation>Ese no es el PIN.</translation>
    </message>
    <message>
        <source>PIN for Setup mode</source>
        <translation>PIN del modo Configurar</translation>
    </message>
    <message>
        <source>It guards against accidents when leaving Operate mode. Leave it empty for none.</source>
        <translation>Evita salir por accidente del modo Operar. Déjelo vacío para no usarlo.</translation>
    </message>
    <message>
        <source>Operate mode</source>
        <translation>Modo Operar</translation>
    </message>
    <message>
        <source>Operate mode keeps this project open. Press Setup, then open &quot;%1&quot; again.</source>
        <translation>El modo de operación mantiene abierto este proyecto. Pulse Configuración y vuelva a abrir «%1».</translation>
    </message>
</context>
<context>
    <name>walldesk::MasterFade</name>
    <message>
        <source>A newer command took over.</source>
        <translation>Un comando más reciente tomó el control.</translation>
    </message>
</context>
<context>
    <name>walldesk::MasterSection</name>
    <message>
        <source>%1 is a setting of the device, not of a screen.</source>
        <translation>%1 es un ajuste del dispositivo, no de una pantalla.</translation>
    </message>
    <message>
        <source>The device has been removed.</source>
        <translation>Se ha quitado el dispositivo.</translation>
    </message>
    <message>
        <source>The blackout stays: DMX does not end one that a person began.</source>
        <translation>El apagón se mantiene: DMX no termina uno que inició una persona.</translation>
    </message>
    <message>
        <source>The master, blackout or freeze is acting on this wall, so it does not show its own levels. Set the master to 100 % and end blackout and freeze first.</source>
        <translation>El máster, el apagón o la congelación actúa sobre esta pantalla, así que no muestra sus propios niveles. Ponga antes el máster al 100 % y termine el apagón y la congelación.</translation>
    </message>
    <message>
        <source>A ceiling holds this wall below its level, so it does not show that. Lower its brightness to the ceiling, or raise the ceiling, first.</source>
        <translation>Un tope mantiene esta pantalla bajo su nivel. Baje primero su brillo hasta el tope, o suba el tope.</translation>
    </message>
</context>
<context>
    <name>walldesk::MasterStrip</name>
    <message>
        <source>BLACKOUT</source>
        <translation>APAGÓN</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Congelar</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Máster</translation>
    </message>
    <message>
        <source>Scales every screen&apos;s own level. 100 % gives back the levels that were set.</source>
        <translation>Escala el nivel propio de cada pantalla. El 100 % devuelve los niveles fijados.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>on</source>
        <translation>activo</translation>
    </message>
</context>
<context>
    <name>walldesk::MessageLine</name>
    <message>
        <source>blackout</source>
        <translation>apagón</translation>
    </message>
    <message>
        <source>freeze</source>
        <translation>congelación</translation>
    </message>
    <message>
        <source>master at %1 %</source>
        <translation>máster al %1 %</translation>
    </message>
    <message>
        <source>own values that a wall is still owed</source>
        <translation>valores propios que aún se deben a una pantalla</translation>
    </message>
    <message>
        <source>From the last run: %1. Not every wall is known to show that, and nothing is sent until you choose.</source>
        <translation>De la última ejecución: %1. No consta que todas las pantallas lo muestren, y no se envía nada hasta que elija.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Sends the hold to every wall again.</source>
        <translation>Envía de nuevo lo retenido a todas las pantallas.</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Ends the hold. Walls that no longer show it stay as they are; the others get their own values back.</source>
        <translation>Termina la retención. Las pantallas que ya no la muestran quedan como están; las demás recuperan sus valores propios.</translation>
    </message>
    <message>
        <source>This project wants to post its alarms to %1. Nothing is sent until you allow it.</source>
        <translation>Este proyecto quiere enviar sus alarmas a %1. No se envía nada hasta que lo permita.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Permitir</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>walldesk::MonitoringPage</name>
    <message>
        <source>Colour the map by</source>
        <translation>Colorear el mapa por</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Cables</source>
        <translation>Cables</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Disposición</translation>
    </message>
    <message>
        <source>Lay out the map…</source>
        <translation>Disponer el mapa…</translation>
    </message>
    <message>
        <source>Forget missing cabinets…</source>
        <translation>Olvidar gabinetes ausentes…</translation>
    </message>
    <message>
        <source>The cabinets that answer now are taken for the whole wall. Missing ones no longer raise an alarm.</source>
        <translation>Los gabinetes que responden ahora se toman como toda la pantalla. Los ausentes ya no darán alarma.</translation>
    </message>
    <message>
        <source>Forget them</source>
        <translation>Olvidarlos</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Health report as PDF…</source>
        <translation>Informe de estado en PDF…</translation>
    </message>
    <message>
        <source>History as CSV…</source>
        <translation>Historial en CSV…</translation>
    </message>
    <message>
        <source>Cabinets</source>
        <translation>Gabinetes</translation>
    </message>
    <message>
        <source>Table or details</source>
        <translation>Tabla o detalles</translation>
    </message>
    <message>
        <source>Details and history</source>
        <translation>Detalles e historial</translation>
    </message>
    <message>
        <source>Export the history</source>
        <translation>Exportar el historial</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>Archivos CSV</translation>
    </message>
    <message>
        <source>No cabinet has answered yet. Check the wall&apos;s power and its data cables.</source>
        <translation>Aún no ha respondido ningún gabinete. Compruebe la alimentación y los cables de datos.</translation>
    </message>
</context>
<context>
    <name>walldesk::MosaicPage</name>
    <message>
        <source>Kinds of layout</source>
        <translation>Tipos de diseño</translation>
    </message>
    <message>
        <source>Fast mosaic 2</source>
        <translation>Mosaico rápido 2</translation>
    </message>
    <message>
        <source>Picture in picture</source>
        <translation>Imagen en imagen</translation>
    </message>
</context>
<context>
    <name>walldesk::NumberBox</name>
    <message>
        <source>%1 takes a number from %2 to %3.</source>
        <translation>%1 admite un número de %2 a %3.</translation>
    </message>
</context>
<context>
    <name>walldesk::OscServer</name>
    <message>
        <source>Beyond this computer, OSC needs a list of the senders that may use it.</source>
        <translation>Fuera de este ordenador, OSC necesita una lista de remitentes permitidos.</translation>
    </message>
    <message>
        <source>A packet is not OSC.</source>
        <translation>Un paquete no es OSC.</translation>
    </message>
    <message>
        <source>More than %1 messages a second; some were dropped.</source>
        <translation>Más de %1 mensajes por segundo; se descartaron algunos.</translation>
    </message>
    <message>
        <source>%1 names no device, screen, group or command.</source>
        <translation>%1 no nombra ningún dispositivo, pantalla, grupo ni orden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would share the path %2 with another name, so its path is %3.</source>
        <translation>«%1» compartiría la ruta %2 con otro nombre, así que su ruta es %3.</translation>
    </message>
</context>
<context>
    <name>walldesk::PartPicker</name>
    <message>
        <source>Aim at</source>
        <translation>Dirigir a</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Predet.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Solo %1</translation>
    </message>
</context>
<context>
    <name>walldesk::PatchPlayer</name>
    <message>
        <source>%1 The channel does nothing until the patch is mended.</source>
        <translation>%1 El canal no hace nada hasta que se corrija el patch.</translation>
    </message>
    <message>
        <source>Channel %1: %2</source>
        <translation>Canal %1: %2</translation>
    </message>
    <message>
        <source>Another source has taken over, which recalls nothing. Move the channel to 0 and back to fire its cue.</source>
        <translation>Otra fuente ha tomado el control, lo que no recupera nada. Lleve el canal a 0 y de vuelta para lanzar su cue.</translation>
    </message>
</context>
<context>
    <name>walldesk::PeriodList</name>
    <message>
        <source>Period</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>1 hour</source>
        <translation>1 hora</translation>
    </message>
    <message>
        <source>24 hours</source>
        <translation>24 horas</translation>
    </message>
    <message>
        <source>7 days</source>
        <translation>7 días</translation>
    </message>
    <message>
        <source>30 days</source>
        <translation>30 días</translation>
    </message>
    <message>
        <source>90 days</source>
        <translation>90 días</translation>
    </message>
</context>
<context>
    <name>walldesk::PlanModel</name>
    <message>
        <source>black</source>
        <translation>negro</translation>
    </message>
    <message>
        <source>Nothing is scheduled. In Setup mode, New entry recalls a scene or sets a level at a time of day.</source>
        <translation>No hay nada programado. En el modo Configurar, Nueva entrada recupera una escena o fija un nivel a una hora.</translation>
    </message>
</context>
<context>
    <name>walldesk::PresetEditor</name>
    <message>
        <source>ACTIVE</source>
        <translation>ACTIVO</translation>
    </message>
    <message>
        <source>saved</source>
        <translation>guardado</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vacío</translation>
    </message>
</context>
<context>
    <name>walldesk::PresetsPage</name>
    <message>
        <source>It has no user modes of its own, so WallDesk keeps them as scenes in the project.</source>
        <translation>No tiene modos de usuario propios, así que WallDesk los guarda como escenas en el proyecto.</translation>
    </message>
    <message>
        <source>Save the present settings…</source>
        <translation>Guardar los ajustes actuales…</translation>
    </message>
    <message>
        <source>User modes</source>
        <translation>Modos de usuario</translation>
    </message>
    <message>
        <source>User mode to edit</source>
        <translation>Modo de usuario que se edita</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Edit user mode</source>
        <translation>Editar el modo</translation>
    </message>
    <message>
        <source>What this user mode holds is replaced by the present settings.</source>
        <translation>El contenido de este modo de usuario se sustituye por los ajustes actuales.</translation>
    </message>
    <message>
        <source>New scene</source>
        <translation>Nueva escena</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Its values, colour and fade can be changed on the Scenes page.</source>
        <translation>Sus valores, color y fundido se cambian en la página Escenas.</translation>
    </message>
    <message>
        <source>None of its values is known. Connect it, or set them once.</source>
        <translation>No se conoce ninguno de sus valores. Conéctelo o fíjelos una vez.</translation>
    </message>
</context>
<context>
    <name>walldesk::ProjectFiles</name>
    <message>
        <source>WallDesk projects</source>
        <translation>Proyectos de WallDesk</translation>
    </message>
    <message>
        <source>Demo (simulated devices)</source>
        <translation>Demo (equipos simulados)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Unsaved edits</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>WallDesk ended before the edits to &quot;%1&quot; were saved. Cancel keeps them for next time.</source>
        <translation>WallDesk terminó antes de guardar los cambios de «%1». Cancelar los conserva para la próxima vez.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Abrir un proyecto</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Proyecto nuevo</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Probar la demo</translation>
    </message>
    <message>
        <source>Save your own devices, without the simulated ones</source>
        <translation>Guardar sus equipos, sin los simulados</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Guardar el proyecto</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has edits that are not saved.</source>
        <translation>«%1» tiene cambios sin guardar.</translation>
    </message>
    <message>
        <source>The schedule stops: no entry runs until this project is open again.</source>
        <translation>El horario se detiene: no se ejecuta ninguna entrada hasta que se abra de nuevo este proyecto.</translation>
    </message>
    <message>
        <source>Its ceilings no longer come or go.</source>
        <translation>Sus topes ya no se ponen ni se quitan.</translation>
    </message>
    <message>
        <source>The walls stay black, but one that restarts lights up again.</source>
        <translation>Las pantallas siguen en negro, pero la que se reinicie volverá a encenderse.</translation>
    </message>
    <message>
        <source>The walls stay dimmed by the master, but one that restarts is not dimmed again.</source>
        <translation>Las pantallas siguen atenuadas por el máster, pero la que se reinicie no volverá a atenuarse.</translation>
    </message>
    <message>
        <source>The walls stay frozen, but one that restarts moves again.</source>
        <translation>Las pantallas siguen congeladas, pero la que se reinicie volverá a moverse.</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>Detener y cerrar</translation>
    </message>
</context>
<context>
    <name>walldesk::ProjectView</name>
    <message>
        <source>Add a device…</source>
        <translation>Añadir equipo…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Quitar…</translation>
    </message>
    <message>
        <source>Demo: the devices are simulated</source>
        <translation>Demo: los equipos son simulados</translation>
    </message>
    <message>
        <source>It is removed from the project, with its part in groups, scenes and the schedule. The screens stay as they are.</source>
        <translation>Se quita del proyecto, y de sus grupos, escenas y horario. Las pantallas quedan como están.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Another address or white gives the device new pages, and one holds a draft. Apply or drop that first.</source>
        <translation>Otra dirección u otro blanco da páginas nuevas al dispositivo, y una tiene un borrador. Aplíquelo o descártelo antes.</translation>
    </message>
</context>
<context>
    <name>walldesk::PseudoTerminal</name>
    <message>
        <source>Cannot make a pseudo-terminal: %1.</source>
        <translation>No se puede crear un pseudoterminal: %1.</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals. Simulate over tcp or udp.</source>
        <translation>Este sistema no tiene pseudoterminales. Simule por tcp o udp.</translation>
    </message>
</context>
<context>
    <name>walldesk::ReadingView</name>
    <message>
        <source>no reading</source>
        <translation>sin lectura</translation>
    </message>
</context>
<context>
    <name>walldesk::RectEditor</name>
    <message>
        <source>Wall width</source>
        <translation>Ancho del muro</translation>
    </message>
    <message>
        <source>Wall height</source>
        <translation>Alto del muro</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>The size has not been read yet.</source>
        <translation>Aún no se ha leído el tamaño.</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Muro</translation>
    </message>
    <message>
        <source>The device does not tell its output size. For comparison:</source>
        <translation>El equipo no indica su tamaño de salida. Como referencia:</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
</context>
<context>
    <name>walldesk::RehearsalView</name>
    <message>
        <source>The simulated wall</source>
        <translation>La pantalla simulada</translation>
    </message>
</context>
<context>
    <name>walldesk::RelaySequence</name>
    <message>
        <source>The schedule could not switch %1. %2</source>
        <translation>El horario no pudo conmutar %1. %2</translation>
    </message>
</context>
<context>
    <name>walldesk::RemoteControl</name>
    <message>
        <source>Remote control listens on %1.</source>
        <translation>El control remoto escucha en %1.</translation>
    </message>
    <message>
        <source>Remote control is off. %1</source>
        <translation>El control remoto está apagado. %1</translation>
    </message>
</context>
<context>
    <name>walldesk::RemoteDialog</name>
    <message>
        <source>Remote control</source>
        <translation>Control remoto</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>127.0.0.1 serves this computer alone, and 0.0.0.0 every network that it is on. Setup and destructive commands are never offered.</source>
        <translation>127.0.0.1 atiende solo a este equipo, y 0.0.0.0 a todas sus redes. Nunca se ofrecen órdenes de configuración ni destructivas.</translation>
    </message>
    <message>
        <source>HTTP, for Companion, Crestron and Prometheus</source>
        <translation>HTTP, para Companion, Crestron y Prometheus</translation>
    </message>
    <message>
        <source>HTTP listens on</source>
        <translation>HTTP escucha en</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>New token</source>
        <translation>Nuevo token</translation>
    </message>
    <message>
        <source>Other computers must send the token.</source>
        <translation>Los demás equipos deben enviar el token.</translation>
    </message>
    <message>
        <source>OSC, for QLab and TouchOSC</source>
        <translation>OSC, para QLab y TouchOSC</translation>
    </message>
    <message>
        <source>OSC listens on</source>
        <translation>OSC escucha en</translation>
    </message>
    <message>
        <source>Allowed senders</source>
        <translation>Remitentes permitidos</translation>
    </message>
    <message>
        <source>Send feedback to</source>
        <translation>Enviar el estado a</translation>
    </message>
    <message>
        <source>OSC has no password. Beyond this computer, only the allowed senders are heard.</source>
        <translation>OSC no tiene contraseña. Fuera de este equipo solo se atiende a los remitentes permitidos.</translation>
    </message>
    <message>
        <source>Art-Net, from a lighting desk</source>
        <translation>Art-Net, desde una mesa de luces</translation>
    </message>
    <message>
        <source>Art-Net listens on</source>
        <translation>Art-Net escucha en</translation>
    </message>
    <message>
        <source>sACN, from a lighting desk</source>
        <translation>sACN, desde una mesa de luces</translation>
    </message>
    <message>
        <source>sACN listens on</source>
        <translation>sACN escucha en</translation>
    </message>
    <message>
        <source>Allowed DMX senders</source>
        <translation>Remitentes DMX permitidos</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>DMX has no password. Without a list of senders, anyone on the network can move the patched channels.</source>
        <translation>DMX no tiene contraseña. Sin una lista de remitentes, cualquiera en la red puede mover los canales asignados.</translation>
    </message>
    <message>
        <source>DMX patch…</source>
        <translation>Patch DMX…</translation>
    </message>
    <message>
        <source>When a stream begins, the patched levels go to where its faders stand.</source>
        <translation>Cuando empieza un flujo, los niveles asignados van a donde están sus faders.</translation>
    </message>
</context>
<context>
    <name>walldesk::RequestQueue</name>
    <message>
        <source>A newer value took its place.</source>
        <translation>Un valor más reciente lo sustituyó.</translation>
    </message>
    <message>
        <source>The device was closed.</source>
        <translation>El equipo se cerró.</translation>
    </message>
    <message>
        <source>Too many commands are waiting for this device. Try again.</source>
        <translation>Hay demasiados comandos en espera para este equipo. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>Something answers, but not in this family&apos;s protocol. Check the family, the port and the baud rate.</source>
        <translation>Algo responde, pero no con el protocolo de esta familia. Revise la familia, el puerto y la velocidad.</translation>
    </message>
    <message>
        <source>The device does not answer. Check its power, the cable and the address.</source>
        <translation>El equipo no responde. Revise su alimentación, el cable y la dirección.</translation>
    </message>
    <message>
        <source>This unit falls silent if its cabinets are read without a rest. Reading goes on in %1 s.</source>
        <translation>Esta unidad deja de responder si sus gabinetes se leen sin pausa. La lectura sigue en %1 s.</translation>
    </message>
</context>
<context>
    <name>walldesk::Requests</name>
    <message>
        <source>That is under way already.</source>
        <translation>Eso ya está en curso.</translation>
    </message>
</context>
<context>
    <name>walldesk::SceneCheck</name>
    <message>
        <source>The scene &quot;%1&quot; will leave out %2 on %3. %4</source>
        <translation>La escena «%1» omitirá %2 en %3. %4</translation>
    </message>
    <message>
        <source>The scene &quot;%1&quot; will fail on %2. %3</source>
        <translation>La escena &quot;%1&quot; fallará en %2. %3</translation>
    </message>
</context>
<context>
    <name>walldesk::SceneChoices</name>
    <message>
        <source>%1 is no longer %2, which a scene chose before the device was away.</source>
        <translation>%1 ya no es %2, que una escena eligió antes de que el dispositivo se ausentara.</translation>
    </message>
</context>
<context>
    <name>walldesk::ScenePlayer</name>
    <message>
        <source>There is no scene &quot;%1&quot;.</source>
        <translation>No existe la escena «%1».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is on.</source>
        <translation>«%1» está activa.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; did not reach every device. %2</source>
        <translation>«%1» no llegó a todos los equipos. %2</translation>
    </message>
    <message>
        <source>A newer command took over.</source>
        <translation>Un comando más reciente tomó el control.</translation>
    </message>
    <message>
        <source>The project has no device or screen of this name.</source>
        <translation>El proyecto no tiene ningún dispositivo ni pantalla con este nombre.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is set, and shows when the blackout ends.</source>
        <translation>«%1» está puesta y se verá al terminar el apagón.</translation>
    </message>
    <message>
        <source>%1 was not sent. %2</source>
        <translation>No se envió %1. %2</translation>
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
        <translation>Aún no hay escenas. Se crean en el modo Configurar.</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Siguiente: %1</translation>
    </message>
    <message>
        <source>End of the list</source>
        <translation>Fin de la lista</translation>
    </message>
    <message>
        <source>Scheduled: %1</source>
        <translation>Programado: %1</translation>
    </message>
    <message>
        <source>Not armed: %1</source>
        <translation>Sin activar: %1</translation>
    </message>
    <message>
        <source>No scenes yet. Scenes &gt; New scene keeps what the screens are set to.</source>
        <translation>Aún no hay escenas. Escenas &gt; Nueva escena guarda el ajuste de las pantallas.</translation>
    </message>
</context>
<context>
    <name>walldesk::SceneTiles</name>
    <message>
        <source>failed on %1</source>
        <translation>falló en %1</translation>
    </message>
    <message>
        <source>on</source>
        <translation>activo</translation>
    </message>
    <message>
        <source>fading, %1 %</source>
        <translation>fundido, %1 %</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>modificada</translation>
    </message>
</context>
<context>
    <name>walldesk::ScenesPage</name>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>A grey level comes from a group (◇) or a device. A dash leaves the level alone.</source>
        <translation>Un nivel en gris viene de un grupo (◇) o de un dispositivo. Un guion deja el nivel como está.</translation>
    </message>
    <message>
        <source>Double-click a cell or a name to edit it, or just type a level. Drag a name to move its scene. Editing sends nothing.</source>
        <translation>Doble clic en una celda o un nombre para editar, o escriba un nivel. Arrastre un nombre para mover su escena. Editar no envía nada.</translation>
    </message>
    <message>
        <source>New scene</source>
        <translation>Nueva escena</translation>
    </message>
    <message>
        <source>Holds what every screen is set to now.</source>
        <translation>Guarda el ajuste actual de cada pantalla.</translation>
    </message>
    <message>
        <source>Update from the wall</source>
        <translation>Actualizar desde la pantalla</translation>
    </message>
    <message>
        <source>Gives the controls that this scene holds their present values.</source>
        <translation>Da a los controles de esta escena sus valores actuales.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the present values of the controls that it holds.</source>
        <translation>«%1» tiene los valores actuales de sus controles.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; had the present values already. To add a control, edit a cell.</source>
        <translation>«%1» ya tenía los valores actuales. Para añadir un control, edite una celda.</translation>
    </message>
    <message>
        <source>Not known, and so left as they were: %1.</source>
        <translation>Desconocidos, y por eso sin cambios: %1.</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>Eliminar %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is deleted, with the schedule&apos;s entries that recall it. Undo brings them back.</source>
        <translation>«%1» se ha eliminado, con las entradas del horario que la recuperan. Deshacer las restaura.</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was edited meanwhile, so it is left as it is.</source>
        <translation>«%1» se ha editado entretanto, así que se deja como está.</translation>
    </message>
</context>
<context>
    <name>walldesk::SchedulePage</name>
    <message>
        <source>Day to show</source>
        <translation>Día mostrado</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>New entry…</source>
        <translation>Nueva entrada…</translation>
    </message>
    <message>
        <source>Place…</source>
        <translation>Lugar…</translation>
    </message>
    <message>
        <source>Light sensor…</source>
        <translation>Sensor de luz…</translation>
    </message>
    <message>
        <source>Arm the schedule</source>
        <translation>Activar el horario</translation>
    </message>
    <message>
        <source>The screens change at once to the state that is due now, and from then on by themselves, also after a restart.</source>
        <translation>Las pantallas pasan de inmediato al estado que toca ahora y después cambian solas, también tras reiniciar.</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>Activar</translation>
    </message>
    <message>
        <source>Armed.</source>
        <translation>Activado.</translation>
    </message>
    <message>
        <source>Not armed: nothing runs by itself.</source>
        <translation>Desactivado: nada se ejecuta solo.</translation>
    </message>
    <message>
        <source>Disarm</source>
        <translation>Desactivar</translation>
    </message>
    <message>
        <source>Arm…</source>
        <translation>Activar…</translation>
    </message>
    <message>
        <source>Following the light sensor of %1: %2. Light now: %3.</source>
        <translation>Siguen el sensor de luz de %1: %2. Luz actual: %3.</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Siguiente: %1</translation>
    </message>
    <message>
        <source>The schedule has no entries.</source>
        <translation>El horario no tiene entradas.</translation>
    </message>
    <message>
        <source>Day, week or entries</source>
        <translation>Día, semana o entradas</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semana</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Brightness through the day</source>
        <translation>Brillo a lo largo del día</translation>
    </message>
    <message>
        <source>Brightness through the week</source>
        <translation>Brillo a lo largo de la semana</translation>
    </message>
    <message>
        <source>It sets ceilings, so it is disarmed in Setup mode.</source>
        <translation>Pone topes, así que se desactiva en el modo Configurar.</translation>
    </message>
</context>
<context>
    <name>walldesk::Scheduler</name>
    <message>
        <source>The schedule is armed.</source>
        <translation>El horario está activado.</translation>
    </message>
    <message>
        <source>The schedule is disarmed.</source>
        <translation>El horario está desactivado.</translation>
    </message>
    <message>
        <source>Schedule for %1</source>
        <translation>Horario de %1</translation>
    </message>
    <message>
        <source>Scheduled brightness</source>
        <translation>Brillo programado</translation>
    </message>
    <message>
        <source>The computer&apos;s clock has been put back. The schedule goes on from the new time.</source>
        <translation>El reloj del equipo se ha atrasado. El horario sigue desde la nueva hora.</translation>
    </message>
    <message>
        <source>Scheduled setting</source>
        <translation>Ajuste programado</translation>
    </message>
</context>
<context>
    <name>walldesk::ScreenCard</name>
    <message>
        <source>What the audience sees on %1</source>
        <translation>Lo que ve el público en %1</translation>
    </message>
</context>
<context>
    <name>walldesk::ScreenDialog</name>
    <message>
        <source>Edit %1</source>
        <translation>Editar %1</translation>
    </message>
    <message>
        <source>New screen</source>
        <translation>Nueva pantalla</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Such as &quot;Stage left&quot;</source>
        <translation>Por ejemplo, «Escenario izquierda»</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Partes</translation>
    </message>
    <message>
        <source>No device here can be divided. A screen is some ports of a NovaStar sender, or a screen of a COEX controller over HTTP.</source>
        <translation>Aquí no se puede dividir ningún dispositivo. Una pantalla son puertos de un emisor NovaStar, o una pantalla de un controlador COEX por HTTP.</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s)</source>
        <translation>
            <numerusform>%n gabinete</numerusform>
            <numerusform>%n gabinetes</numerusform>
        </translation>
    </message>
    <message>
        <source>in &quot;%1&quot;</source>
        <translation>en «%1»</translation>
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
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Unplug</source>
        <translation>Soltar</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Hueco</translation>
    </message>
    <message>
        <source>A gap in the wall, which has no cabinet and no cable.</source>
        <translation>Un hueco en la pantalla, sin gabinete ni cable.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Arriba a la izquierda</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Arriba a la derecha</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Abajo a la izquierda</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Abajo a la derecha</translation>
    </message>
    <message>
        <source>Along rows</source>
        <translation>Por filas</translation>
    </message>
    <message>
        <source>Along columns</source>
        <translation>Por columnas</translation>
    </message>
    <message>
        <source>Runs the chosen port&apos;s cable through the selection, or else through all.</source>
        <translation>Pasa el cable del puerto elegido por la selección o, si no hay, por todos.</translation>
    </message>
</context>
<context>
    <name>walldesk::SerialLink</name>
    <message>
        <source>%1 is gone. Check that the adapter is plugged in.</source>
        <translation>%1 ha desaparecido. Compruebe que el adaptador está conectado.</translation>
    </message>
    <message>
        <source>The adapter of %1 is not plugged in.</source>
        <translation>El adaptador de %1 no está conectado.</translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2.</source>
        <translation>No se puede abrir %1 como puerto serie: %2.</translation>
    </message>
    <message>
        <source>Permission denied for %1: join the %2 group and log in again.</source>
        <translation>Permiso denegado para %1: únase al grupo %2 y vuelva a iniciar sesión.</translation>
    </message>
    <message>
        <source>The port %1 is in use by another program. Close that program.</source>
        <translation>Otro programa está usando el puerto %1. Ciérrelo.</translation>
    </message>
    <message>
        <source>The adapter of %1 cannot run at %2 baud.</source>
        <translation>El adaptador de %1 no funciona a %2 baudios.</translation>
    </message>
</context>
<context>
    <name>walldesk::Session</name>
    <message>
        <source>Another project has been opened, so nothing was done.</source>
        <translation>Se ha abierto otro proyecto, así que no se ha hecho nada.</translation>
    </message>
</context>
<context>
    <name>walldesk::SetupPage</name>
    <message>
        <source>Groups of settings</source>
        <translation>Grupos de ajustes</translation>
    </message>
    <message>
        <source>Backup and check</source>
        <translation>Copia y comprobación</translation>
    </message>
</context>
<context>
    <name>walldesk::ShowBar</name>
    <message>
        <source>Armed</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>Operate</source>
        <translation>Operar</translation>
    </message>
    <message>
        <source>Setup</source>
        <comment>mode</comment>
        <translation>Configurar</translation>
    </message>
    <message>
        <source>The schedule is armed.</source>
        <translation>El horario está activado.</translation>
    </message>
    <message>
        <source>Dimmed, not black: %1</source>
        <translation>Atenuado, no negro: %1</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Sin alarmas</translation>
    </message>
    <message numerus="yes">
        <source>%n alarm(s)</source>
        <translation>
            <numerusform>%n alarma</numerusform>
            <numerusform>%n alarmas</numerusform>
        </translation>
    </message>
    <message>
        <source>Not black: %1</source>
        <translation>Sin negro: %1</translation>
    </message>
    <message>
        <source>Still moving: %1</source>
        <translation>Sigue en movimiento: %1</translation>
    </message>
    <message>
        <source>Excepted: %1</source>
        <translation>Exceptuadas: %1</translation>
    </message>
    <message>
        <source>%1 to check</source>
        <translation>%1 por revisar</translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s)</source>
        <translation>
            <numerusform>%n pantalla</numerusform>
            <numerusform>%n pantallas</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>walldesk::Simulator</name>
    <message>
        <source>A simulator listens on an IP address, such as 127.0.0.1.</source>
        <translation>Un simulador escucha en una dirección IP, como 127.0.0.1.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2. Port 0 takes a free one.</source>
        <translation>No se puede escuchar en %1: %2. El puerto 0 toma uno libre.</translation>
    </message>
    <message>
        <source>Discovery needs a network link and a free UDP port %1.</source>
        <translation>La detección necesita un enlace de red y el puerto UDP %1 libre.</translation>
    </message>
    <message>
        <source>There is no fault &quot;%1&quot;. This device has: %2.</source>
        <translation>No existe el fallo «%1». Este equipo tiene: %2.</translation>
    </message>
</context>
<context>
    <name>walldesk::SleepGuard</name>
    <message>
        <source>A schedule or a hold is running on an LED wall</source>
        <translation>Hay una programación o una retención activa en una pantalla LED</translation>
    </message>
</context>
<context>
    <name>walldesk::SliderEditor</name>
    <message>
        <source>Enter sends it.</source>
        <translation>Intro lo envía.</translation>
    </message>
</context>
<context>
    <name>walldesk::SocketLink</name>
    <message>
        <source>%1 refused the connection. Check the port, and that network control is switched on.</source>
        <translation>%1 rechazó la conexión. Revise el puerto y que el control por red esté activado.</translation>
    </message>
    <message>
        <source>The name %1 is not known. Check its spelling, or use the IP address.</source>
        <translation>No se conoce el nombre %1. Revise cómo se escribe o use la dirección IP.</translation>
    </message>
    <message>
        <source>%1 cannot be reached. Check power, cable, and that this computer is in its subnet.</source>
        <translation>No se puede llegar a %1. Revise alimentación, cable y que este ordenador esté en su subred.</translation>
    </message>
    <message>
        <source>%1 closed the connection. It may have restarted, or another program took it.</source>
        <translation>%1 cerró la conexión. Puede haberse reiniciado, u otro programa lo tomó.</translation>
    </message>
    <message>
        <source>The connection to %1 failed: %2. Check the network.</source>
        <translation>Falló la conexión con %1: %2. Revise la red.</translation>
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
        <translation>AL AIRE</translation>
    </message>
    <message>
        <source>PREVIEW</source>
        <translation>PREVIO</translation>
    </message>
    <message>
        <source>not in use</source>
        <translation>sin uso</translation>
    </message>
</context>
<context>
    <name>walldesk::Stepper</name>
    <message>
        <source>Its %1 is not known, so a step has nowhere to start. Set it once.</source>
        <translation>No se conoce su %1, así que un paso no tiene de dónde partir. Fíjelo una vez.</translation>
    </message>
</context>
<context>
    <name>walldesk::Timeline</name>
    <message>
        <source>The day&apos;s timeline</source>
        <translation>Línea de tiempo del día</translation>
    </message>
    <message>
        <source>now</source>
        <translation>ahora</translation>
    </message>
</context>
<context>
    <name>walldesk::Tr</name>
    <message>
        <source>Line %1 is nested more than %2 levels deep.</source>
        <translation>La línea %1 tiene más de %2 niveles de anidamiento.</translation>
    </message>
    <message>
        <source>Cannot open %1: %2.</source>
        <translation>No se puede abrir %1: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 supera el límite de %2 MB.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Free some space or choose another folder.</source>
        <translation>No se puede escribir %1: %2. Libere espacio o elija otra carpeta.</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8; it may be in a Windows code page. Save the file as UTF-8.</source>
        <translation>La línea %1 no es UTF-8; quizá use una página de códigos de Windows. Guarde el archivo como UTF-8.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Está vacío.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>La línea %1 no es JSON válido: %2.</translation>
    </message>
    <message>
        <source>Line 1 must start a JSON object, with {.</source>
        <translation>La línea 1 debe empezar un objeto JSON, con {.</translation>
    </message>
    <message>
        <source>It is not a WallDesk %1: it needs &quot;format&quot;: 1.</source>
        <translation>No es un archivo de WallDesk (%1): necesita &quot;format&quot;: 1.</translation>
    </message>
    <message>
        <source>It has format %1, from a newer WallDesk. Update WallDesk to open it.</source>
        <translation>Tiene el formato %1, de un WallDesk más nuevo. Actualice WallDesk para abrirlo.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Already applied: %1.</source>
        <translation>Ya aplicado: %1.</translation>
    </message>
    <message>
        <source>released</source>
        <translation>liberado</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>conectando</translation>
    </message>
    <message>
        <source>online</source>
        <translation>en línea</translation>
    </message>
    <message>
        <source>not verified</source>
        <translation>sin verificar</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>sin conexión</translation>
    </message>
    <message>
        <source>%1 takes no argument.</source>
        <translation>%1 no admite argumento.</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. It takes %3.</source>
        <translation>%1 no puede ser «%2». Admite: %3.</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>sin lectura</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>%1, in steps of %2</source>
        <translation>%1, en pasos de %2</translation>
    </message>
    <message>
        <source>Sender %1, port %2</source>
        <translation>Emisor %1, puerto %2</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>Puerto %1</translation>
    </message>
    <message>
        <source>%1, cabinet %2</source>
        <translation>%1, gabinete %2</translation>
    </message>
    <message>
        <source>Write column widths by row heights, such as 1024,768x512.</source>
        <translation>Escriba anchos de columna por altos de fila, como 1024,768x512.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconocido</translation>
    </message>
    <message>
        <source>pending</source>
        <translation>pendiente</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>confirmado</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>enviado</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fallido</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>antiguo</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Brillo</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Visualización</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En vivo</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Negro</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Congelar</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>User mode</source>
        <translation>Modo de usuario</translation>
    </message>
    <message>
        <source>User modes</source>
        <translation>Modos de usuario</translation>
    </message>
    <message>
        <source>Gains</source>
        <translation>Ganancias</translation>
    </message>
    <message>
        <source>Colour temperature</source>
        <translation>Temperatura de color</translation>
    </message>
    <message>
        <source>White point</source>
        <translation>Punto blanco</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>Gamma and calibration</source>
        <translation>Gamma y calibración</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Contraste</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Saturación</translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation>Restablecer de fábrica</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Mantenimiento</translation>
    </message>
    <message>
        <source>A backup is taken first.</source>
        <translation>Antes se hace una copia de seguridad.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the choices.</source>
        <translation>«%1» no es una de las opciones.</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Emisor</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation>Gabinete</translation>
    </message>
    <message>
        <source>Function card</source>
        <translation>Tarjeta de funciones</translation>
    </message>
    <message>
        <source>Sensor port</source>
        <translation>Puerto de sensor</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Capa</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Display mode</source>
        <translation>Modo de visualización</translation>
    </message>
    <message>
        <source>PIP mode</source>
        <translation>Modo PIP</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Pantalla</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place. Write it like port=2,card=5; numbers count from 1.</source>
        <translation>«%1» no es un lugar. Escríbalo como port=2,card=5; se cuenta desde 1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given twice. Remove one.</source>
        <translation>«%1» aparece dos veces. Quite uno.</translation>
    </message>
    <message>
        <source>Not a valid frame; skipped</source>
        <translation>Trama no válida; omitida</translation>
    </message>
    <message>
        <source>Not asked for; skipped (%1)</source>
        <translation>No solicitada; omitida (%1)</translation>
    </message>
    <message>
        <source>Write CARD.INPUT, each from 1 to 255: 2.1 is the first input of card 2.</source>
        <translation>Escriba TARJETA.ENTRADA, cada una de 1 a 255: 2.1 es la primera entrada de la tarjeta 2.</translation>
    </message>
    <message>
        <source>brightness</source>
        <translation>brillo</translation>
    </message>
    <message>
        <source>black</source>
        <translation>negro</translation>
    </message>
    <message>
        <source>freeze</source>
        <translation>congelación</translation>
    </message>
    <message>
        <source>user mode</source>
        <translation>modo de usuario</translation>
    </message>
    <message>
        <source>layer source</source>
        <translation>fuente de capa</translation>
    </message>
    <message>
        <source>output display</source>
        <translation>visualización de salida</translation>
    </message>
    <message>
        <source>low latency</source>
        <translation>baja latencia</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>3D eye</source>
        <translation>Ojo 3D</translation>
    </message>
    <message>
        <source>working mode</source>
        <translation>modo de trabajo</translation>
    </message>
    <message>
        <source>Some COEX controllers refuse this protocol altogether: try HTTP (coex+http).</source>
        <translation>Algunos controladores COEX rechazan este protocolo: pruebe HTTP (coex+http).</translation>
    </message>
    <message>
        <source>The controller has no page %1, or sends it empty. Its model or firmware may lack it.</source>
        <translation>El controlador no tiene la página %1 o la envía vacía. Puede que su modelo o firmware no la tenga.</translation>
    </message>
    <message>
        <source>The controller reports success even while its cabinets are unpowered or VMP holds it.</source>
        <translation>El controlador informa de éxito aunque sus gabinetes estén apagados o VMP lo retenga.</translation>
    </message>
    <message>
        <source>%1x%2, %3 Hz</source>
        <translation>%1x%2, %3 Hz</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierdo</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecho</translation>
    </message>
    <message>
        <source>All-in-one</source>
        <translation>Todo en uno</translation>
    </message>
    <message>
        <source>Send-only</source>
        <translation>Solo envío</translation>
    </message>
    <message>
        <source>Something answers, but not as an LVP919 with ID %1. Check the ID; on port 7 it may also be a computer&apos;s echo service.</source>
        <translation>Algo responde, pero no como un LVP919 con ID %1. Revise el ID; en el puerto 7 también puede ser el servicio de eco de un ordenador.</translation>
    </message>
    <message>
        <source>This needs the unit&apos;s answer, and ID 0 gets none. Use the unit&apos;s own ID.</source>
        <translation>Esto necesita la respuesta de la unidad, y el ID 0 no recibe ninguna. Use su propio ID.</translation>
    </message>
    <message>
        <source>No two replies agree. Check the cable and the baud rate.</source>
        <translation>No hay dos respuestas iguales. Revise el cable y la velocidad.</translation>
    </message>
    <message>
        <source>The processor stays busy. Check its front panel, or restart it.</source>
        <translation>El procesador sigue ocupado. Revise su panel frontal o reinícielo.</translation>
    </message>
    <message>
        <source>Sent to every unit. None answers ID 0, so nothing is confirmed.</source>
        <translation>Enviado a todas las unidades. Ninguna responde al ID 0, así que nada está confirmado.</translation>
    </message>
    <message>
        <source>No answer came, so it may or may not have happened. It was not sent again.</source>
        <translation>No hubo respuesta, así que puede haber ocurrido o no. No se volvió a enviar.</translation>
    </message>
    <message>
        <source>Name three different inputs for AD1, AD2 and AD3, such as hdmi1,dvi1,vga.</source>
        <translation>Indique tres entradas distintas para AD1, AD2 y AD3, como hdmi1,dvi1,vga.</translation>
    </message>
    <message>
        <source>The main source cannot be switched while PIP is on. Switch PIP off first.</source>
        <translation>No se puede cambiar la fuente principal con PIP activado. Desactive PIP primero.</translation>
    </message>
    <message>
        <source>The processor switches at once, so it has no preview. Set switching to take first.</source>
        <translation>El procesador conmuta al instante y no tiene previo. Ponga antes la conmutación en take.</translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation>ID del equipo</translation>
    </message>
    <message>
        <source>The ID is set on the processor&apos;s front panel. ID 0 addresses every unit on the line.</source>
        <translation>El ID se fija en el panel frontal del procesador. El ID 0 se dirige a todas las unidades de la línea.</translation>
    </message>
    <message>
        <source>switching mode</source>
        <translation>modo de conmutación</translation>
    </message>
    <message>
        <source>source</source>
        <translation>fuente</translation>
    </message>
    <message>
        <source>take</source>
        <translation>take</translation>
    </message>
    <message>
        <source>fade time</source>
        <translation>tiempo de fundido</translation>
    </message>
    <message>
        <source>PIP</source>
        <translation>PIP</translation>
    </message>
    <message>
        <source>PIP source</source>
        <translation>Fuente PIP</translation>
    </message>
    <message>
        <source>input brightness</source>
        <translation>brillo de entrada</translation>
    </message>
    <message>
        <source>contrast</source>
        <translation>contraste</translation>
    </message>
    <message>
        <source>saturation</source>
        <translation>saturación</translation>
    </message>
    <message>
        <source>PIP window</source>
        <translation>ventana PIP</translation>
    </message>
    <message>
        <source>display mode</source>
        <translation>modo de visualización</translation>
    </message>
    <message>
        <source>selected output</source>
        <translation>salida seleccionada</translation>
    </message>
    <message>
        <source>input window</source>
        <translation>ventana de entrada</translation>
    </message>
    <message>
        <source>output window</source>
        <translation>ventana de salida</translation>
    </message>
    <message>
        <source>mosaic layout</source>
        <translation>diseño del mosaico</translation>
    </message>
    <message>
        <source>mosaic sizes</source>
        <translation>tamaños del mosaico</translation>
    </message>
    <message>
        <source>wall size</source>
        <translation>tamaño del muro</translation>
    </message>
    <message>
        <source>screen on the wall</source>
        <translation>pantalla en el muro</translation>
    </message>
    <message>
        <source>mosaic calculation</source>
        <translation>cálculo del mosaico</translation>
    </message>
    <message>
        <source>VGA adjustment</source>
        <translation>ajuste de VGA</translation>
    </message>
    <message>
        <source>factory reset</source>
        <translation>restablecimiento de fábrica</translation>
    </message>
    <message>
        <source>resolution</source>
        <translation>resolución</translation>
    </message>
    <message>
        <source>audio</source>
        <translation>audio</translation>
    </message>
    <message>
        <source>hot plug</source>
        <translation>conexión en caliente</translation>
    </message>
    <message>
        <source>ADC calibration</source>
        <translation>calibración del ADC</translation>
    </message>
    <message>
        <source>command %1</source>
        <translation>comando %1</translation>
    </message>
    <message>
        <source>status</source>
        <translation>estado</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>Dirección IP</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>Máscara de subred</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Puerta de enlace</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>Dirección MAC</translation>
    </message>
    <message>
        <source>picture levels</source>
        <translation>niveles de imagen</translation>
    </message>
    <message>
        <source>page %1</source>
        <translation>página %1</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Hecho.</translation>
    </message>
    <message>
        <source>The data was damaged on its way. Check the cable and the baud rate.</source>
        <translation>Los datos se dañaron por el camino. Revise el cable y la velocidad.</translation>
    </message>
    <message>
        <source>The processor is busy. Try again in a moment.</source>
        <translation>El procesador está ocupado. Inténtelo en un momento.</translation>
    </message>
    <message>
        <source>Another program is talking to the processor. Close it.</source>
        <translation>Otro programa está hablando con el procesador. Ciérrelo.</translation>
    </message>
    <message>
        <source>That input card is not fitted. EXT needs an expansion module.</source>
        <translation>Esa tarjeta de entrada no está instalada. EXT necesita un módulo de expansión.</translation>
    </message>
    <message>
        <source>That input card only passes its signal through. Choose another.</source>
        <translation>Esa tarjeta de entrada solo deja pasar su señal. Elija otra.</translation>
    </message>
    <message>
        <source>The input card is not in a state for this. Check the source that is on air.</source>
        <translation>La tarjeta de entrada no está en un estado válido para esto. Revise la fuente al aire.</translation>
    </message>
    <message>
        <source>The value is beyond the processor&apos;s range.</source>
        <translation>El valor está fuera del rango del procesador.</translation>
    </message>
    <message>
        <source>The processor is in the wrong mode for this. Check PIP and the switching mode.</source>
        <translation>El procesador no está en el modo adecuado. Revise PIP y el modo de conmutación.</translation>
    </message>
    <message>
        <source>The processor refused with code %1.</source>
        <translation>El procesador lo rechazó con el código %1.</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>Leer %1</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>Escribir %1</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>Unidad %1: %2</translation>
    </message>
    <message>
        <source>The size of %1 is not known.</source>
        <translation>No se conoce el tamaño: %1.</translation>
    </message>
    <message>
        <source>X plus width is %1; %2 is %3 wide.</source>
        <translation>X más el ancho es %1; %2 mide %3 de ancho.</translation>
    </message>
    <message>
        <source>Y plus height is %1; %2 is %3 high.</source>
        <translation>Y más el alto es %1; %2 mide %3 de alto.</translation>
    </message>
    <message>
        <source>the output resolution</source>
        <translation>la resolución de salida</translation>
    </message>
    <message>
        <source>A screen of %1 is larger than the output resolution, %2.</source>
        <translation>Una pantalla de %1 es mayor que la resolución de salida, %2.</translation>
    </message>
    <message>
        <source>The wall can be at most four times the output resolution: %1.</source>
        <translation>El muro puede medir como máximo cuatro veces la resolución de salida: %1.</translation>
    </message>
    <message>
        <source>the wall</source>
        <translation>el muro</translation>
    </message>
    <message>
        <source>Position and size of a PIP window must be even numbers.</source>
        <translation>La posición y el tamaño de una ventana PIP deben ser números pares.</translation>
    </message>
    <message>
        <source>The layouts are two to four screens in one row or column, and 2 by 2.</source>
        <translation>Los diseños son de dos a cuatro pantallas en una fila o columna, y 2 por 2.</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Al instante</translation>
    </message>
    <message>
        <source>Preview, then take</source>
        <translation>Previo y luego take</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Inglés</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>Chino</translation>
    </message>
    <message>
        <source>Give 256 numbers from 0 to 65535 with commas between, or 768 for red, green and blue in turn.</source>
        <translation>Indique 256 números de 0 a 65535 separados por comas, o 768 para rojo, verde y azul por turno.</translation>
    </message>
    <message>
        <source>Dark below</source>
        <translation>Oscuro por debajo de</translation>
    </message>
    <message>
        <source>Bright above</source>
        <translation>Claro por encima de</translation>
    </message>
    <message>
        <source>Level when dark</source>
        <translation>Nivel a oscuras</translation>
    </message>
    <message>
        <source>Level when bright</source>
        <translation>Nivel con luz</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Escalones</translation>
    </message>
    <message>
        <source>Number of sensors</source>
        <translation>Número de sensores</translation>
    </message>
    <message>
        <source>Sensor is on</source>
        <translation>El sensor está en</translation>
    </message>
    <message>
        <source>Its function card&apos;s port</source>
        <translation>Puerto de su tarjeta</translation>
    </message>
    <message>
        <source>Its function card</source>
        <translation>Su tarjeta de funciones</translation>
    </message>
    <message>
        <source>Its sensor port</source>
        <translation>Su puerto de sensor</translation>
    </message>
    <message>
        <source>sensor</source>
        <translation>sensor</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modelo</translation>
    </message>
    <message>
        <source>power relay</source>
        <translation>relé de alimentación</translation>
    </message>
    <message>
        <source>chain numbering</source>
        <translation>numeración de la cadena</translation>
    </message>
    <message>
        <source>light sensor</source>
        <translation>sensor de luz</translation>
    </message>
    <message>
        <source>DVI signal</source>
        <translation>Señal DVI</translation>
    </message>
    <message>
        <source>redundancy</source>
        <translation>redundancia</translation>
    </message>
    <message>
        <source>firmware</source>
        <translation>firmware</translation>
    </message>
    <message>
        <source>cabinet layout</source>
        <translation>disposición de gabinetes</translation>
    </message>
    <message>
        <source>auto-brightness</source>
        <translation>brillo automático</translation>
    </message>
    <message>
        <source>auto-brightness settings</source>
        <translation>ajustes del brillo automático</translation>
    </message>
    <message>
        <source>store to flash</source>
        <translation>grabar en flash</translation>
    </message>
    <message>
        <source>clear bit errors</source>
        <translation>borrar errores de bit</translation>
    </message>
    <message>
        <source>gamma</source>
        <translation>gamma</translation>
    </message>
    <message>
        <source>red</source>
        <translation>rojo</translation>
    </message>
    <message>
        <source>green</source>
        <translation>verde</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>azul</translation>
    </message>
    <message>
        <source>virtual red</source>
        <translation>rojo virtual</translation>
    </message>
    <message>
        <source>calibration</source>
        <translation>calibración</translation>
    </message>
    <message>
        <source>test pattern</source>
        <translation>patrón de prueba</translation>
    </message>
    <message>
        <source>bit errors</source>
        <translation>errores de bit</translation>
    </message>
    <message>
        <source>gamma table</source>
        <translation>tabla de gamma</translation>
    </message>
    <message>
        <source>temperature and voltage</source>
        <translation>temperatura y tensión</translation>
    </message>
    <message>
        <source>No function card answers there. Check its port and its power.</source>
        <translation>Ahí no responde ninguna tarjeta de funciones. Revise su puerto y su alimentación.</translation>
    </message>
    <message>
        <source>Only %1 of %2 bytes were written; write it again.</source>
        <translation>Solo se escribieron %1 de %2 bytes; vuelva a escribirlo.</translation>
    </message>
    <message>
        <source>Senders in the chain</source>
        <translation>Emisores en la cadena</translation>
    </message>
    <message>
        <source>Ports on each</source>
        <translation>Puertos de cada uno</translation>
    </message>
    <message>
        <source>By model</source>
        <translation>Según el modelo</translation>
    </message>
    <message>
        <source>MSD, MCTRL, VX and NovaPro senders. Close NovaLCT and its background server first: a sender serves one program at a time.</source>
        <translation>Emisores MSD, MCTRL, VX y NovaPro. Cierre antes NovaLCT y su servidor en segundo plano: un emisor atiende a un solo programa.</translation>
    </message>
    <message>
        <source>Another program keeps taking this controller; NovaLCT&apos;s background server does that.</source>
        <translation>Otro programa sigue tomando este controlador; el servidor en segundo plano de NovaLCT lo hace.</translation>
    </message>
    <message>
        <source>Stand-alone auto-brightness or another program may be overriding it.</source>
        <translation>Puede que el brillo automático autónomo u otro programa lo esté cambiando.</translation>
    </message>
    <message>
        <source>The EDID&apos;s checksum is wrong. Export it again from its source.</source>
        <translation>La suma de control del EDID es incorrecta. Expórtelo de nuevo desde su origen.</translation>
    </message>
    <message>
        <source>Write WIDTHxHEIGHT@RATE, such as 1920x1080@60.</source>
        <translation>Escriba ANCHOxALTO@FRECUENCIA, como 1920x1080@60.</translation>
    </message>
    <message>
        <source>Width and height can be 64 to 4095, and the rate 23 to 240 Hz.</source>
        <translation>El ancho y el alto pueden ser de 64 a 4095, y la frecuencia de 23 a 240 Hz.</translation>
    </message>
    <message>
        <source>The EDID names no mode.</source>
        <translation>El EDID no indica ningún modo.</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Blanco</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>Diagonal</translation>
    </message>
    <message>
        <source>Grey scale</source>
        <translation>Grises</translation>
    </message>
    <message>
        <source>Cycle all</source>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>The layout is cut short or damaged. Save it again in NovaLCT.</source>
        <translation>La disposición está incompleta o dañada. Guárdela de nuevo en NovaLCT.</translation>
    </message>
    <message>
        <source>The layout holds no cabinets.</source>
        <translation>La disposición no contiene gabinetes.</translation>
    </message>
    <message>
        <source>The dark end must not lie above the bright end; the other one is %1.</source>
        <translation>El extremo oscuro no puede superar al claro; el otro es %1.</translation>
    </message>
    <message>
        <source>Looking for cabinets: %1</source>
        <translation>Buscando gabinetes: %1</translation>
    </message>
    <message>
        <source>No cabinet answers. Check the wall&apos;s power and its data cables.</source>
        <translation>No responde ningún gabinete. Revise la alimentación de la pantalla y sus cables de datos.</translation>
    </message>
    <message>
        <source>every sender</source>
        <translation>todos los emisores</translation>
    </message>
    <message>
        <source>sender %1</source>
        <translation>emisor %1</translation>
    </message>
    <message>
        <source>every port</source>
        <translation>todos los puertos</translation>
    </message>
    <message>
        <source>port %1</source>
        <translation>puerto %1</translation>
    </message>
    <message>
        <source>function card %1</source>
        <translation>tarjeta de funciones %1</translation>
    </message>
    <message>
        <source>every cabinet</source>
        <translation>todos los gabinetes</translation>
    </message>
    <message>
        <source>cabinet %1</source>
        <translation>gabinete %1</translation>
    </message>
    <message>
        <source>No card answers there. Check the cabinet&apos;s power and its data cable.</source>
        <translation>Ahí no responde ninguna tarjeta. Revise la alimentación del gabinete y su cable de datos.</translation>
    </message>
    <message>
        <source>The controller does not know this command. Its model or firmware may lack it.</source>
        <translation>El controlador no conoce este comando. Puede que su modelo o firmware no lo tenga.</translation>
    </message>
    <message>
        <source>The controller refused with code %1.</source>
        <translation>El controlador lo rechazó con el código %1.</translation>
    </message>
    <message>
        <source>register %1</source>
        <translation>registro %1</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 bytes</translation>
    </message>
    <message>
        <source>Write %1 = %2 (%3)</source>
        <translation>Escribir %1 = %2 (%3)</translation>
    </message>
    <message>
        <source>Read %1 (%2)</source>
        <translation>Leer %1 (%2)</translation>
    </message>
    <message>
        <source>The processor refused. This model may not have that input.</source>
        <translation>El procesador lo rechazó. Puede que este modelo no tenga esa entrada.</translation>
    </message>
    <message>
        <source>The processor refused. Open window 2 on it first; the model must also have that input.</source>
        <translation>El procesador lo rechazó. Abra antes la ventana 2 en él; el modelo también debe tener esa entrada.</translation>
    </message>
    <message>
        <source>The processor refused. That user mode may be empty, or beyond what this model has.</source>
        <translation>El procesador lo rechazó. Puede que ese modo de usuario esté vacío o no exista en este modelo.</translation>
    </message>
    <message>
        <source>The processor refused with code %1. This model may lack the setting.</source>
        <translation>El procesador lo rechazó con el código %1. Puede que este modelo no tenga el ajuste.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Any (offer everything)</source>
        <translation>Cualquiera (ofrecer todo)</translation>
    </message>
    <message>
        <source>The manual does not say whether port 5005 is TCP or UDP. Try TCP first.</source>
        <translation>El manual no dice si el puerto 5005 es TCP o UDP. Pruebe primero TCP.</translation>
    </message>
    <message>
        <source>colour mode</source>
        <translation>modo de color</translation>
    </message>
    <message>
        <source>window 2 source</source>
        <translation>fuente de la ventana 2</translation>
    </message>
    <message>
        <source>user modes 9 to 16</source>
        <translation>modos de usuario 9 a 16</translation>
    </message>
    <message>
        <source>output</source>
        <translation>salida</translation>
    </message>
    <message>
        <source>volume</source>
        <translation>volumen</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceptado</translation>
    </message>
    <message>
        <source>Refused with code %1</source>
        <translation>Rechazado con el código %1</translation>
    </message>
    <message>
        <source>%1 has no option &quot;%2&quot;. It has: %3.</source>
        <translation>%1 no tiene la opción «%2». Tiene: %3.</translation>
    </message>
    <message>
        <source>There is no family &quot;%1&quot;. There are: %2.</source>
        <translation>No existe la familia «%1». Hay: %2.</translation>
    </message>
    <message>
        <source>Name the serial port, such as COM3 or /dev/ttyUSB0.</source>
        <translation>Indique el puerto serie, como COM3 o /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>No device has port 0. Leave the port out to use the usual one.</source>
        <translation>Ningún equipo tiene el puerto 0. Omita el puerto para usar el habitual.</translation>
    </message>
    <message>
        <source>The manual describes the serial port only. Sibling models answer on UDP port 1000.</source>
        <translation>El manual solo describe el puerto serie. Modelos afines responden en el puerto UDP 1000.</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Rechazado</translation>
    </message>
    <message>
        <source>size and position</source>
        <translation>tamaño y posición</translation>
    </message>
    <message>
        <source>de-interlace</source>
        <translation>desentrelazado</translation>
    </message>
    <message>
        <source>display</source>
        <translation>visualización</translation>
    </message>
    <message>
        <source>colour gains</source>
        <translation>ganancias de color</translation>
    </message>
    <message>
        <source>sharpness</source>
        <translation>nitidez</translation>
    </message>
    <message>
        <source>Plain colour</source>
        <translation>Color liso</translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation>Patrón de prueba</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a host. Write HOST or HOST:PORT, and an IPv6 address in brackets.</source>
        <translation>«%1» no es un host. Escriba HOST o HOST:PUERTO, y las direcciones IPv6 entre corchetes.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port. Use a number up to 65535.</source>
        <translation>«%1» no es un puerto. Use un número hasta 65535.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an option. Write NAME=VALUE.</source>
        <translation>«%1» no es una opción. Escriba NOMBRE=VALOR.</translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; is given twice. Remove one.</source>
        <translation>La opción «%1» aparece dos veces. Quite una.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address. Write FAMILY+LINK://WHERE, such as m3+serial://COM3 or ovp+tcp://wall-2.</source>
        <translation>«%1» no es una dirección. Escriba FAMILIA+ENLACE://LUGAR, como m3+serial://COM3 u ovp+tcp://wall-2.</translation>
    </message>
    <message>
        <source>Sender %1</source>
        <translation>Emisor %1</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>Controlador</translation>
    </message>
    <message>
        <source>no input signal (DVI)</source>
        <translation>sin señal de entrada (DVI)</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s) running on the backup line</source>
        <translation>
            <numerusform>%n gabinete en la línea de respaldo</numerusform>
            <numerusform>%n gabinetes en la línea de respaldo</numerusform>
        </translation>
    </message>
    <message>
        <source>supply at %L1 V</source>
        <translation>alimentación a %L1 V</translation>
    </message>
    <message>
        <source>smoke</source>
        <translation>humo</translation>
    </message>
    <message>
        <source>door %1 is open</source>
        <translation>la puerta %1 está abierta</translation>
    </message>
    <message>
        <source>the backup line has taken over</source>
        <translation>la línea de respaldo ha tomado el relevo</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s) dark</source>
        <translation>
            <numerusform>%n gabinete apagado</numerusform>
            <numerusform>%n gabinetes apagados</numerusform>
        </translation>
    </message>
    <message>
        <source>nothing answers</source>
        <translation>nada responde</translation>
    </message>
    <message>
        <source>nothing after cabinet %1</source>
        <translation>nada tras el gabinete %1</translation>
    </message>
    <message>
        <source>cabinet %1 does not answer</source>
        <translation>el gabinete %1 no responde</translation>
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
        <translation>demasiado caliente, a %L1 °C</translation>
    </message>
    <message>
        <source>fan %1 at %2 rpm</source>
        <translation>ventilador %1 a %2 rpm</translation>
    </message>
    <message>
        <source>Too hot from</source>
        <translation>Demasiado caliente desde</translation>
    </message>
    <message>
        <source>Clears when cooler by</source>
        <translation>Cesa al enfriarse</translation>
    </message>
    <message>
        <source>Voltage too low below</source>
        <translation>Tensión baja por debajo de</translation>
    </message>
    <message>
        <source>Voltage too high above</source>
        <translation>Tensión alta por encima de</translation>
    </message>
    <message>
        <source>Clears when back inside by</source>
        <translation>Cesa al volver al rango en</translation>
    </message>
    <message>
        <source>Fan too slow below</source>
        <translation>Ventilador lento por debajo de</translation>
    </message>
    <message>
        <source>A fault must last</source>
        <translation>Duración mínima del fallo</translation>
    </message>
    <message>
        <source>The history %1 cannot be used: %2. Check the disk&apos;s free space and the folder&apos;s permissions. Control of the wall goes on.</source>
        <translation>No se puede usar el historial %1: %2. Revise el espacio libre y los permisos de la carpeta. El control de la pantalla continúa.</translation>
    </message>
    <message>
        <source>The history %1 cannot be opened: %2. Is its folder writable? Control of the wall goes on.</source>
        <translation>No se puede abrir el historial %1: %2. ¿Se puede escribir en su carpeta? El control de la pantalla continúa.</translation>
    </message>
    <message>
        <source>The history %1 is from a newer WallDesk, and is left as it is.</source>
        <translation>El historial %1 es de un WallDesk más nuevo y se deja como está.</translation>
    </message>
    <message>
        <source>The history was damaged. It is kept as %1, and a new one has begun.</source>
        <translation>El historial estaba dañado. Se conserva como %1 y se ha empezado uno nuevo.</translation>
    </message>
    <message>
        <source>The %1 cabinets do not fit. Add rows or columns.</source>
        <translation>Los %1 gabinetes no caben. Añada filas o columnas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a cabinet&apos;s place. Write sender,port,card,x,y,width,height.</source>
        <translation>«%1» no es el lugar de un gabinete. Escriba sender,port,card,x,y,width,height.</translation>
    </message>
    <message>
        <source>The cabinet shows a pattern that could not be put back, so it was left alone.</source>
        <translation>El gabinete muestra un patrón que no se podría reponer, así que no se tocó.</translation>
    </message>
    <message>
        <source>%1 has no control &quot;%2&quot; for remote use.</source>
        <translation>%1 no tiene el control «%2» para uso remoto.</translation>
    </message>
    <message>
        <source>No cabinet answers.</source>
        <translation>No responde ningún gabinete.</translation>
    </message>
    <message>
        <source>%1 cannot be restored: it is not a setting that this link reads back.</source>
        <translation>No se puede restaurar %1: no es un ajuste que este enlace pueda leer.</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>copia de seguridad</translation>
    </message>
    <message>
        <source>It is not a WallDesk backup: it needs &quot;family&quot; and &quot;settings&quot;.</source>
        <translation>No es una copia de WallDesk: necesita &quot;family&quot; y &quot;settings&quot;.</translation>
    </message>
    <message>
        <source>It needs a &quot;key&quot; and a &quot;value&quot;.</source>
        <translation>Necesita &quot;key&quot; y &quot;value&quot;.</translation>
    </message>
    <message>
        <source>This backup is of the family %1, and the device is of %2. Choose another file.</source>
        <translation>Esta copia es de la familia %1 y el equipo es de %2. Elija otro archivo.</translation>
    </message>
    <message>
        <source>Nothing can be read over this link, so there is nothing to back up.</source>
        <translation>Por este enlace no se puede leer nada, así que no hay nada que copiar.</translation>
    </message>
    <message>
        <source>Looking at the device</source>
        <translation>Examinando el equipo</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Leyendo %1</translation>
    </message>
    <message>
        <source>The device gave none of its settings, so there is nothing to back up.</source>
        <translation>El equipo no dio ninguno de sus ajustes, así que no hay nada que copiar.</translation>
    </message>
    <message>
        <source>Comparing %1</source>
        <translation>Comparando %1</translation>
    </message>
    <message>
        <source>Restoring %1</source>
        <translation>Restaurando %1</translation>
    </message>
    <message>
        <source>These settings still differ from the backup:</source>
        <translation>Estos ajustes aún difieren de la copia:</translation>
    </message>
    <message>
        <source>Nothing was applied.</source>
        <translation>No se aplicó nada.</translation>
    </message>
    <message>
        <source>Another WallDesk has this project open. Most devices serve one program at a time, and the last save wins: close one of the two.</source>
        <translation>Otro WallDesk tiene abierto este proyecto. La mayoría de los equipos atiende a un solo programa y vale el último guardado: cierre uno de los dos.</translation>
    </message>
    <message>
        <source>Cannot listen for %1 on UDP port %2: %3. Close the vendor&apos;s tool.</source>
        <translation>No se puede escuchar a %1 en el puerto UDP %2: %3. Cierre el programa del fabricante.</translation>
    </message>
    <message>
        <source>It must be an object, in { }.</source>
        <translation>Debe ser un objeto, entre { }.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2.</source>
        <translation>&quot;%1&quot; debe ser %2.</translation>
    </message>
    <message>
        <source>text, in quotes</source>
        <translation>texto, entre comillas</translation>
    </message>
    <message>
        <source>a list, in [ ]</source>
        <translation>una lista, entre [ ]</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than the limit of %2 entries.</source>
        <translation>&quot;%1&quot; supera el límite de %2 entradas.</translation>
    </message>
    <message>
        <source>a list of texts</source>
        <translation>una lista de textos</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the end of a chain. Write it like port=2,card=48.</source>
        <translation>«%1» no es el final de una cadena. Escríbalo como port=2,card=48.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number, text, true or false.</source>
        <translation>&quot;%1&quot; debe ser un número, texto, true o false.</translation>
    </message>
    <message>
        <source>project</source>
        <translation>proyecto</translation>
    </message>
    <message>
        <source>Another scene has this name. Rename one.</source>
        <translation>Otra escena tiene este nombre. Cambie el de una.</translation>
    </message>
    <message>
        <source>Give it a name.</source>
        <translation>Póngale un nombre.</translation>
    </message>
    <message>
        <source>It needs either a &quot;scene&quot; or a &quot;brightness&quot;.</source>
        <translation>Necesita &quot;scene&quot; o bien &quot;brightness&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day. Write mon, tue, wed, thu, fri, sat or sun.</source>
        <translation>«%1» no es un día. Escriba mon, tue, wed, thu, fri, sat o sun.</translation>
    </message>
    <message>
        <source>&quot;time&quot; must be like 18:30, sunrise or sunset-30.</source>
        <translation>&quot;time&quot; debe ser como 18:30, sunrise o sunset-30.</translation>
    </message>
    <message>
        <source>Sunrise and sunset need &quot;latitude&quot; and &quot;longitude&quot;.</source>
        <translation>El amanecer y el ocaso necesitan &quot;latitude&quot; y &quot;longitude&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time zone. Write one like Europe/Berlin.</source>
        <translation>«%1» no es una zona horaria. Escriba una como Europe/Madrid.</translation>
    </message>
    <message>
        <source>Nothing has been recorded in this time.</source>
        <translation>No se ha registrado nada en este periodo.</translation>
    </message>
    <message>
        <source>Name of %1</source>
        <translation>Nombre de %1</translation>
    </message>
    <message>
        <source>WallDesk backups</source>
        <translation>Copias de WallDesk</translation>
    </message>
    <message>
        <source>Back up %1</source>
        <translation>Copia de %1</translation>
    </message>
    <message numerus="yes">
        <source>%n setting(s) saved.</source>
        <translation>
            <numerusform>%n ajuste guardado.</numerusform>
            <numerusform>%n ajustes guardados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translation>Restaurar %1</translation>
    </message>
    <message>
        <source>The device already holds every setting of this backup.</source>
        <translation>El equipo ya tiene todos los ajustes de esta copia.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>On the device</source>
        <translation>En el equipo</translation>
    </message>
    <message>
        <source>In the backup</source>
        <translation>En la copia</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Diferencias</translation>
    </message>
    <message>
        <source>The backup is from %1. These settings differ; writing them changes what the wall shows.</source>
        <translation>La copia es de %1. Estos ajustes difieren; escribirlos cambia lo que muestra la pantalla.</translation>
    </message>
    <message>
        <source>Restored, and verified by reading back.</source>
        <translation>Restaurado y verificado por lectura.</translation>
    </message>
    <message>
        <source>Check of %1</source>
        <translation>Comprobación de %1</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>Archivos de texto</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Hacer copia…</translation>
    </message>
    <message>
        <source>Saves every setting that can be read to a file.</source>
        <translation>Guarda en un archivo todos los ajustes que se pueden leer.</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Restaurar…</translation>
    </message>
    <message>
        <source>Shows what differs from a backup, then writes it and reads it back. Works onto a spare unit too.</source>
        <translation>Muestra lo que difiere de una copia, lo escribe y lo vuelve a leer. Sirve también para una unidad de repuesto.</translation>
    </message>
    <message>
        <source>Check this device…</source>
        <translation>Comprobar este equipo…</translation>
    </message>
    <message>
        <source>Lists which reads the device answers, and how. It changes nothing.</source>
        <translation>Indica a qué lecturas responde el equipo y cómo. No cambia nada.</translation>
    </message>
    <message>
        <source>Health report: %1</source>
        <translation>Informe de estado: %1</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Generado</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmas</translation>
    </message>
    <message>
        <source>Cabinets</source>
        <translation>Gabinetes</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Hottest</source>
        <translation>Más caliente</translation>
    </message>
    <message>
        <source>Lowest voltage</source>
        <translation>Tensión mínima</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Leído</translation>
    </message>
    <message>
        <source>none</source>
        <translation>no hay</translation>
    </message>
    <message>
        <source>read %1</source>
        <translation>leído %1</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>Humedad</translation>
    </message>
    <message>
        <source>open</source>
        <translation>abierta</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>cerrada</translation>
    </message>
    <message>
        <source>Monitor card</source>
        <translation>Tarjeta de monitoreo</translation>
    </message>
    <message>
        <source>Smoke</source>
        <translation>Humo</translation>
    </message>
    <message>
        <source>detected</source>
        <translation>detectado</translation>
    </message>
    <message>
        <source>Fans</source>
        <translation>Ventiladores</translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation>Fuentes de alimentación</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Puertas</translation>
    </message>
    <message>
        <source>DVI ok</source>
        <translation>DVI bien</translation>
    </message>
    <message>
        <source>No DVI</source>
        <translation>Sin DVI</translation>
    </message>
    <message>
        <source>port %1 is the backup line</source>
        <translation>el puerto %1 es la línea de respaldo</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Entorno</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>Sin respuesta</translation>
    </message>
    <message>
        <source>%1 of %2 requests</source>
        <translation>%1 de %2 peticiones</translation>
    </message>
    <message numerus="yes">
        <source>%n alarm(s)</source>
        <translation>
            <numerusform>%n alarma</numerusform>
            <numerusform>%n alarmas</numerusform>
        </translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Schedule entry</source>
        <translation>Entrada del horario</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>At a time of day</source>
        <translation>A una hora</translation>
    </message>
    <message>
        <source>Sunrise</source>
        <translation>Amanecer</translation>
    </message>
    <message>
        <source>Sunset</source>
        <translation>Ocaso</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Minutes after (negative: before)</source>
        <translation>Minutos después (negativo: antes)</translation>
    </message>
    <message>
        <source>Set the brightness</source>
        <translation>Fijar el brillo</translation>
    </message>
    <message>
        <source>Recall &quot;%1&quot;</source>
        <translation>Llamar «%1»</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>Pantallas</translation>
    </message>
    <message>
        <source>Tick at least one day.</source>
        <translation>Marque al menos un día.</translation>
    </message>
    <message>
        <source>Sunrise and sunset need the venue&apos;s position. Give it under &quot;Place&quot; first.</source>
        <translation>El amanecer y el ocaso necesitan la posición del recinto. Indíquela antes en «Lugar».</translation>
    </message>
    <message>
        <source>A schedule holds at most %1 entries.</source>
        <translation>Un horario admite como máximo %1 entradas.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>The position gives sunrise and sunset. South and west are negative.</source>
        <translation>La posición da el amanecer y el ocaso. El sur y el oeste son negativos.</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitud</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>This computer&apos;s</source>
        <translation>La de este ordenador</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zona horaria</translation>
    </message>
    <message>
        <source>Light sensor</source>
        <translation>Sensor de luz</translation>
    </message>
    <message>
        <source>While the schedule is armed, brightness follows the light, on screens of any make.</source>
        <translation>Mientras el horario está activado, el brillo sigue a la luz, en pantallas de cualquier marca.</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>Level without a reading</source>
        <translation>Nivel sin lectura</translation>
    </message>
    <message>
        <source>The dark end must lie below the bright end.</source>
        <translation>El extremo oscuro debe estar por debajo del claro.</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Todos los días</translation>
    </message>
    <message>
        <source>Backup and check</source>
        <translation>Copia y comprobación</translation>
    </message>
    <message>
        <source>The curve is drawn once it has been read.</source>
        <translation>La curva se dibuja cuando se haya leído.</translation>
    </message>
    <message>
        <source>The staircase is drawn once both ends and the number of steps are set.</source>
        <translation>La escalera se dibuja al fijar ambos extremos y el número de escalones.</translation>
    </message>
    <message>
        <source>now: %1</source>
        <translation>ahora: %1</translation>
    </message>
    <message>
        <source>Gamma curve</source>
        <translation>Curva de gamma</translation>
    </message>
    <message>
        <source>Brightness by light</source>
        <translation>Brillo según la luz</translation>
    </message>
    <message>
        <source>Serial port or USB</source>
        <translation>Puerto serie o USB</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Velocidad en baudios</translation>
    </message>
    <message>
        <source>Default (%1)</source>
        <translation>Predeterminada (%1)</translation>
    </message>
    <message>
        <source>New group</source>
        <translation>Nuevo grupo</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Editar %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Alarm settings</source>
        <translation>Ajustes de alarmas</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>The low voltage limit must lie below the high one.</source>
        <translation>El límite inferior de tensión debe estar por debajo del superior.</translation>
    </message>
    <message>
        <source>The webhook must be an http or https address, or empty.</source>
        <translation>El webhook debe ser una dirección http o https, o estar vacío.</translation>
    </message>
    <message>
        <source>Alarm log</source>
        <translation>Registro de alarmas</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarma</translation>
    </message>
    <message>
        <source>No alarm has been logged.</source>
        <translation>No se ha registrado ninguna alarma.</translation>
    </message>
    <message>
        <source>The earlier settings are kept in %1</source>
        <translation>Los ajustes anteriores se conservan en %1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>on backup</source>
        <translation>en respaldo</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>alarma</translation>
    </message>
    <message>
        <source>old reading</source>
        <translation>lectura antigua</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>ausente</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>sin respuesta</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Tensión</translation>
    </message>
    <message>
        <source>Bit errors</source>
        <translation>Errores de bit</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nunca</translation>
    </message>
    <message>
        <source>No DVI on sender %1</source>
        <translation>Sin DVI en el emisor %1</translation>
    </message>
    <message>
        <source>does not answer</source>
        <translation>no responde</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>Line %1 (%2): %3</source>
        <translation>Línea %1 (%2): %3</translation>
    </message>
    <message>
        <source>Line %1 has &quot;%2&quot; a second time. Keep one of the two.</source>
        <translation>La línea %1 tiene &quot;%2&quot; por segunda vez. Conserve solo uno.</translation>
    </message>
    <message>
        <source>%1 is not a WallDesk history, and is left as it is. Choose another file.</source>
        <translation>%1 no es un historial de WallDesk y se deja como está. Elija otro archivo.</translation>
    </message>
    <message>
        <source>Another program keeps the history %1 locked, so nothing is recorded. Close it. Control of the wall goes on.</source>
        <translation>Otro programa mantiene bloqueado el historial %1, así que no se registra nada. Ciérrelo. El control de la pantalla continúa.</translation>
    </message>
    <message>
        <source>No copy of the present settings could be kept, so they were not changed. %1</source>
        <translation>No se pudo guardar una copia de los ajustes actuales, así que no se cambiaron. %1</translation>
    </message>
    <message>
        <source>Write &quot;%1&quot; as &quot;%2&quot;.</source>
        <translation>Escriba &quot;%1&quot; como &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number from %2 to %3, without a thousands separator.</source>
        <translation>&quot;%1&quot; debe ser un número de %2 a %3, sin separador de miles.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a group. List its devices instead.</source>
        <translation>&quot;%1&quot; es un grupo. Indique sus dispositivos en su lugar.</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>mixto</translation>
    </message>
    <message>
        <source>Cards are counted on each port. Name the port too, as in port=1,card=5.</source>
        <translation>Las tarjetas se cuentan por puerto. Indique también el puerto, como en port=1,card=5.</translation>
    </message>
    <message>
        <source>There is no %1 %2: this device has 1 to %3.</source>
        <translation>No existe %1 %2: este equipo tiene de 1 a %3.</translation>
    </message>
    <message>
        <source>true or false, without quotes</source>
        <translation>true o false, sin comillas</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be divided into screens. Use the device&apos;s own name.</source>
        <translation>«%1» no se puede dividir en pantallas. Use el nombre del dispositivo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no part of &quot;%2&quot;. Its parts are named by: %3.</source>
        <translation>«%1» no es una parte de «%2». Sus partes se nombran con: %3.</translation>
    </message>
    <message>
        <source>Another device, screen or group is called &quot;%1&quot;. Choose another name.</source>
        <translation>Otro dispositivo, pantalla o grupo se llama «%1». Elija otro nombre.</translation>
    </message>
    <message>
        <source>A project holds at most %1 devices, screens and groups.</source>
        <translation>Un proyecto admite como máximo %1 dispositivos, pantallas y grupos.</translation>
    </message>
    <message>
        <source>There is no device &quot;%1&quot;. Give &quot;device&quot; the name of one of the project&apos;s devices.</source>
        <translation>No hay ningún dispositivo «%1». Ponga en &quot;device&quot; el nombre de un dispositivo del proyecto.</translation>
    </message>
    <message>
        <source>Say which parts of &quot;%1&quot; it is, as in &quot;at&quot;: [&quot;port=1&quot;].</source>
        <translation>Indique qué partes de «%1» son, como en &quot;at&quot;: [&quot;port=1&quot;].</translation>
    </message>
    <message>
        <source>%1 overlaps another of this screen&apos;s parts. Remove one.</source>
        <translation>%1 se solapa con otra parte de esta pantalla. Quite una.</translation>
    </message>
    <message>
        <source>%1 overlaps the screen &quot;%2&quot;. A part belongs to one screen; to move several together, make a group.</source>
        <translation>%1 se solapa con la pantalla «%2». Una parte pertenece a una sola pantalla; para mover varias juntas, cree un grupo.</translation>
    </message>
    <message>
        <source>%1 is a setup setting, which a scene cannot hold.</source>
        <translation>%1 es un ajuste de configuración y no puede ir en una escena.</translation>
    </message>
    <message>
        <source>The wall may not show what is held. %1</source>
        <translation>Puede que la pantalla no muestre lo retenido. %1</translation>
    </message>
    <message>
        <source>The device was closed.</source>
        <translation>El equipo se cerró.</translation>
    </message>
    <message>
        <source>A newer value took its place.</source>
        <translation>Un valor más reciente lo sustituyó.</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Miembros</translation>
    </message>
    <message>
        <source>Tick at least one device or screen.</source>
        <translation>Marque al menos un dispositivo o una pantalla.</translation>
    </message>
    <message>
        <source>no backup controller</source>
        <translation>sin controlador de reserva</translation>
    </message>
    <message>
        <source>the backup controller stands by</source>
        <translation>el controlador de reserva está en espera</translation>
    </message>
    <message>
        <source>both controllers are in use</source>
        <translation>ambos controladores están en uso</translation>
    </message>
    <message>
        <source>the backup controller has failed</source>
        <translation>el controlador de reserva ha fallado</translation>
    </message>
    <message>
        <source>the primary controller has failed</source>
        <translation>el controlador principal ha fallado</translation>
    </message>
    <message>
        <source>running on the backup controller</source>
        <translation>funciona con el controlador de reserva</translation>
    </message>
    <message>
        <source>both controllers have failed</source>
        <translation>ambos controladores han fallado</translation>
    </message>
    <message>
        <source>Line %1 names a cabinet a second time. Keep one of the two.</source>
        <translation>La línea %1 repite un gabinete. Conserve solo una de las dos.</translation>
    </message>
    <message>
        <source>Cabinet numbers</source>
        <translation>Números de gabinete</translation>
    </message>
    <message>
        <source>This protocol only writes: it shows no true state and no temperature. HTTP is recommended. Only this one has the 3D eye and per-output display.</source>
        <translation>Este protocolo solo escribe: no muestra el estado real ni la temperatura. Se recomienda HTTP. Solo este tiene el ojo 3D y la visualización por salida.</translation>
    </message>
    <message>
        <source>The controller is locked by another program. Close VMP, or unlock it there.</source>
        <translation>Otro programa tiene bloqueado el controlador. Cierre VMP o desbloquéelo allí.</translation>
    </message>
    <message>
        <source>The controller does not allow this while it is genlocked. Change its sync source first.</source>
        <translation>El controlador no lo permite con genlock activo. Cambie primero su fuente de sincronía.</translation>
    </message>
    <message>
        <source>The controller refused %1 with code %2. %3</source>
        <translation>El controlador rechazó %1 con el código %2. %3</translation>
    </message>
    <message>
        <source>Recommended: shows the true state and temperatures. It needs firmware V1.4.0 or later.</source>
        <translation>Recomendado: muestra el estado real y las temperaturas. Requiere firmware V1.4.0 o posterior.</translation>
    </message>
    <message>
        <source>Checkerboard</source>
        <translation>Damero</translation>
    </message>
    <message>
        <source>input selection</source>
        <translation>selección de entrada</translation>
    </message>
    <message>
        <source>input signals</source>
        <translation>señales de entrada</translation>
    </message>
    <message>
        <source>cabinet numbers</source>
        <translation>números de gabinete</translation>
    </message>
    <message>
        <source>An EDID is 128 or 256 bytes that start 00 FF FF FF FF FF FF 00.</source>
        <translation>Un EDID tiene 128 o 256 bytes y empieza por 00 FF FF FF FF FF FF 00.</translation>
    </message>
    <message>
        <source>Its gamma table fits no known form, and a wrong one can spoil the picture. Set gamma in NovaLCT, or put back a copy of the tables.</source>
        <translation>Su tabla de gamma no tiene una forma conocida, y una errónea puede estropear la imagen. Ajuste la gamma en NovaLCT o restaure una copia de las tablas.</translation>
    </message>
    <message>
        <source>It holds one gamma table for all colours. Give 256 numbers.</source>
        <translation>Tiene una sola tabla de gamma para todos los colores. Indique 256 números.</translation>
    </message>
    <message>
        <source>Its gamma table ends at %1, and one that ends at %2 can spoil the picture. Give a table of its own scale.</source>
        <translation>Su tabla de gamma termina en %1, y una que termine en %2 puede estropear la imagen. Indique una tabla de su misma escala.</translation>
    </message>
    <message>
        <source>The sender holds no cabinet layout. Set up its screen, or import a file.</source>
        <translation>El emisor no tiene disposición de gabinetes. Configure su pantalla o importe un archivo.</translation>
    </message>
    <message>
        <source>The layout holds more than %1 cabinets, so it is probably damaged. Save it again in NovaLCT.</source>
        <translation>La disposición tiene más de %1 gabinetes; probablemente está dañada. Guárdela de nuevo en NovaLCT.</translation>
    </message>
    <message>
        <source>The layout gives two places to %1. Correct it in NovaLCT.</source>
        <translation>La disposición da dos lugares a %1. Corríjalo en NovaLCT.</translation>
    </message>
    <message>
        <source>signal</source>
        <translation>señal</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>This is not a NovaLCT screen layout. Save a .scr or .scfg file in NovaLCT.</source>
        <translation>No es una disposición de NovaLCT. Guarde un archivo .scr o .scfg en NovaLCT.</translation>
    </message>
    <message>
        <source>The layout has a screen of type %1, which is not known. Save it in NovaLCT as a standard or a complex screen.</source>
        <translation>La disposición tiene una pantalla de tipo %1, que es desconocido. Guárdela en NovaLCT como pantalla estándar o compleja.</translation>
    </message>
    <message>
        <source>The layout would unpack to more than 8 MB, or takes more than 512 kB packed, so it is probably damaged. Save it again in NovaLCT.</source>
        <translation>La disposición ocuparía más de 8 MB descomprimida, o más de 512 kB comprimida; probablemente está dañada. Guárdela de nuevo en NovaLCT.</translation>
    </message>
    <message>
        <source>Only for a VSP 198S: sibling models number their inputs differently, so a VSP 628 Pro would switch to the wrong one.</source>
        <translation>Solo para un VSP 198S: los modelos hermanos numeran sus entradas de otro modo, y un VSP 628 Pro cambiaría a la equivocada.</translation>
    </message>
    <message>
        <source>power supply %1 reports a fault</source>
        <translation>la fuente %1 indica un fallo</translation>
    </message>
    <message>
        <source>%1 of %2 power supplies sound</source>
        <translation>%1 de %2 fuentes en buen estado</translation>
    </message>
    <message>
        <source>ports with a link: %1</source>
        <translation>puertos con enlace: %1</translation>
    </message>
    <message>
        <source>Its model</source>
        <translation>Su modelo</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Supuesto</translation>
    </message>
    <message>
        <source>Another scene is called &quot;%1&quot;. Choose another name.</source>
        <translation>Otra escena se llama «%1». Elija otro nombre.</translation>
    </message>
    <message>
        <source>A project holds at most %1 scenes.</source>
        <translation>Un proyecto admite como máximo %1 escenas.</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>Escena %1</translation>
    </message>
    <message>
        <source>Level of %1</source>
        <translation>Nivel de %1</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>This device cannot be asked how bright it is. Give it a level once, and the master works from that.</source>
        <translation>A este dispositivo no se le puede preguntar su brillo. Dele un nivel una vez y el máster partirá de él.</translation>
    </message>
    <message>
        <source>Level with the master at 100 %</source>
        <translation>Nivel con el máster al 100 %</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Try now</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>WallDesk also keeps trying by itself.</source>
        <translation>WallDesk también sigue intentándolo por sí solo.</translation>
    </message>
    <message>
        <source>Put right</source>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation>Dejar así</translation>
    </message>
    <message>
        <source>Takes what the cabinets show now for what they should show.</source>
        <translation>Toma lo que muestran ahora los gabinetes como lo que deben mostrar.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Sends the hold to every wall again.</source>
        <translation>Envía de nuevo lo retenido a todas las pantallas.</translation>
    </message>
    <message>
        <source>Set level…</source>
        <translation>Fijar nivel…</translation>
    </message>
    <message>
        <source>Rejoin</source>
        <translation>Reincorporar</translation>
    </message>
    <message>
        <source>Puts this screen back under the blackout or the freeze.</source>
        <translation>Vuelve a poner esta pantalla bajo el apagón o la congelación.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Shows the input again.</source>
        <translation>Vuelve a mostrar la entrada.</translation>
    </message>
    <message>
        <source>on air</source>
        <translation>en el aire</translation>
    </message>
    <message>
        <source>since %1</source>
        <translation>desde %1</translation>
    </message>
    <message numerus="yes">
        <source>%n drop-out(s)</source>
        <translation>
            <numerusform>%n corte</numerusform>
            <numerusform>%n cortes</numerusform>
        </translation>
    </message>
    <message>
        <source>present</source>
        <translation>presente</translation>
    </message>
    <message>
        <source>%1 dark</source>
        <translation>%1 apagados</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s)</source>
        <translation>
            <numerusform>%n gabinete</numerusform>
            <numerusform>%n gabinetes</numerusform>
        </translation>
    </message>
    <message>
        <source>fault</source>
        <translation>fallo</translation>
    </message>
    <message>
        <source>ready</source>
        <translation>lista</translation>
    </message>
    <message>
        <source>Screen</source>
        <comment>what the audience sees</comment>
        <translation>Pantalla</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Redundancy</source>
        <translation>Redundancia</translation>
    </message>
    <message numerus="yes">
        <source>No fault is known on %n screen(s)</source>
        <translation>
            <numerusform>Sin fallos conocidos en %n pantalla</numerusform>
            <numerusform>Sin fallos conocidos en %n pantallas</numerusform>
        </translation>
    </message>
    <message>
        <source>Screens that need attention: %1 of %2</source>
        <translation>Pantallas que requieren atención: %1 de %2</translation>
    </message>
    <message>
        <source>Since %1: %2</source>
        <translation>Desde %1: %2</translation>
    </message>
    <message>
        <source>Last seen: %1.</source>
        <translation>Lo último: %1.</translation>
    </message>
    <message>
        <source>Its level cannot be read, so the master has none to scale.</source>
        <translation>Su nivel no se puede leer; el máster no tiene qué escalar.</translation>
    </message>
    <message>
        <source>It was set by hand, past the show bar.</source>
        <translation>Se fijó a mano, al margen de la barra.</translation>
    </message>
    <message>
        <source>It cannot go black, so it is at its lowest step.</source>
        <translation>No puede ir a negro; está en su paso más bajo.</translation>
    </message>
    <message>
        <source>It cannot freeze.</source>
        <translation>No puede congelar.</translation>
    </message>
    <message>
        <source>Its parts differ. Set it to make them equal.</source>
        <translation>Sus partes difieren. Fíjelo para igualarlas.</translation>
    </message>
    <message>
        <source>Also: %1.</source>
        <translation>Además: %1.</translation>
    </message>
    <message>
        <source>never seen</source>
        <translation>nunca visto</translation>
    </message>
    <message>
        <source>%1 × master</source>
        <translation>%1 × máster</translation>
    </message>
    <message>
        <source>too hot</source>
        <translation>muy caliente</translation>
    </message>
    <message>
        <source>voltage</source>
        <translation>tensión</translation>
    </message>
    <message>
        <source>fan</source>
        <translation>ventilador</translation>
    </message>
    <message>
        <source>door open</source>
        <translation>puerta abierta</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>Liberado</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Sin conexión</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Conectando</translation>
    </message>
    <message>
        <source>Not following</source>
        <translation>No sigue</translation>
    </message>
    <message>
        <source>Excepted</source>
        <translation>Exceptuada</translation>
    </message>
    <message>
        <source>Dimmed</source>
        <translation>Atenuada</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Mixto</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>Congelada</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Sin señal</translation>
    </message>
    <message>
        <source>Still moving</source>
        <translation>Sigue en marcha</translation>
    </message>
    <message>
        <source>No colour</source>
        <translation>Sin color</translation>
    </message>
    <message>
        <source>Amber</source>
        <translation>Ámbar</translation>
    </message>
    <message>
        <source>Violet</source>
        <translation>Violeta</translation>
    </message>
    <message>
        <source>Blackout</source>
        <translation>Apagón</translation>
    </message>
    <message>
        <source>End the blackout</source>
        <translation>Terminar el apagón</translation>
    </message>
    <message>
        <source>End the freeze</source>
        <translation>Terminar la congelación</translation>
    </message>
    <message>
        <source>Master up</source>
        <translation>Subir el máster</translation>
    </message>
    <message>
        <source>Master down</source>
        <translation>Bajar el máster</translation>
    </message>
    <message>
        <source>These drafts were not applied:</source>
        <translation>Estos borradores no se aplicaron:</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Read back from the device.</source>
        <translation>Leído de vuelta del dispositivo.</translation>
    </message>
    <message>
        <source>The device took it, and cannot be asked what it holds.</source>
        <translation>El dispositivo lo aceptó, pero no se le puede preguntar qué tiene.</translation>
    </message>
    <message>
        <source>On its way to the device.</source>
        <translation>De camino al dispositivo.</translation>
    </message>
    <message>
        <source>The last change failed. This is the last known value.</source>
        <translation>El último cambio falló. Este es el último valor conocido.</translation>
    </message>
    <message>
        <source>It was so, and may have changed since.</source>
        <translation>Era así, y puede haber cambiado desde entonces.</translation>
    </message>
    <message>
        <source>Not read yet, or the device cannot be asked.</source>
        <translation>Aún sin leer, o no se puede preguntar al dispositivo.</translation>
    </message>
    <message>
        <source>Answer time</source>
        <translation>Tiempo de respuesta</translation>
    </message>
    <message>
        <source>Time offline</source>
        <translation>Tiempo sin conexión</translation>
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
        <translation>hace %1</translation>
    </message>
    <message>
        <source>Save the health report</source>
        <translation>Guardar el informe de estado</translation>
    </message>
    <message>
        <source>The report is saved as %1</source>
        <translation>El informe se guardó como %1</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>Archivos PDF</translation>
    </message>
    <message>
        <source>own: %1</source>
        <translation>propio: %1</translation>
    </message>
    <message>
        <source>The file is not a whole ZIP archive: it is cut short, damaged or of another kind. Get it again.</source>
        <translation>El archivo no es un ZIP completo: está cortado, dañado o es de otro tipo. Obténgalo de nuevo.</translation>
    </message>
    <message>
        <source>The archive holds more than %1 files. Unpack it, and choose one.</source>
        <translation>El archivo comprimido contiene más de %1 archivos. Descomprímalo y elija uno.</translation>
    </message>
    <message>
        <source>The archive would unpack to more than %1 MB, so it is not the file that is meant.</source>
        <translation>Descomprimido ocuparía más de %1 MB, así que no es el archivo correcto.</translation>
    </message>
    <message>
        <source>apply the layout</source>
        <translation>aplicar la disposición</translation>
    </message>
    <message>
        <source>recalculate</source>
        <translation>recalcular</translation>
    </message>
    <message>
        <source>cabinet size</source>
        <translation>tamaño del gabinete</translation>
    </message>
    <message>
        <source>The cabinet file is cut short or damaged. Get it again from the cabinet&apos;s maker.</source>
        <translation>El archivo de gabinete está cortado o dañado. Pídalo de nuevo al fabricante.</translation>
    </message>
    <message>
        <source>The file does not say which modules it is for, so it cannot be checked. Save it again in NovaLCT.</source>
        <translation>El archivo no dice para qué módulos es, y no se puede comprobar. Guárdelo de nuevo en NovaLCT.</translation>
    </message>
    <message>
        <source>The file&apos;s description is nested too deeply, or declares entities, as none from NovaLCT does.</source>
        <translation>La descripción del archivo está demasiado anidada o declara entidades, cosa que NovaLCT nunca hace.</translation>
    </message>
    <message>
        <source>Record %1 of the file is of a kind that WallDesk does not know. Send this file with NovaLCT.</source>
        <translation>El registro %1 del archivo es de un tipo que WallDesk no conoce. Envíe este archivo con NovaLCT.</translation>
    </message>
    <message>
        <source>The file has over %1 records or waits for over five minutes, so it is probably damaged.</source>
        <translation>El archivo tiene más de %1 registros o espera más de cinco minutos; probablemente está dañado.</translation>
    </message>
    <message>
        <source>This is XML, as an older .rcfg is. Open it in NovaLCT, and save it as .rcfgx.</source>
        <translation>Esto es XML, como un .rcfg antiguo. Ábralo en NovaLCT y guárdelo como .rcfgx.</translation>
    </message>
    <message>
        <source>This is not an .rcfgx, which holds one .bin. An NCP package, or an archive of several files, cannot be sent.</source>
        <translation>Esto no es un .rcfgx, que contiene un solo .bin. No se puede enviar un paquete NCP ni un comprimido de varios archivos.</translation>
    </message>
    <message>
        <source>Counting the cabinets</source>
        <translation>Contando los gabinetes</translation>
    </message>
    <message>
        <source>Sender %1 is set as the backup of another unit, and a layout would end that. Use NovaLCT.</source>
        <translation>El emisor %1 es el respaldo de otra unidad, y una disposición lo anularía. Use NovaLCT.</translation>
    </message>
    <message>
        <source>%1 is set as a backup, but of no one port of its own sender. A layout would end that. Use NovaLCT, or clear its redundancy there.</source>
        <translation>%1 está puesto como respaldo, pero de ningún puerto concreto de su emisor. Una disposición lo anularía. Use NovaLCT o borre allí su redundancia.</translation>
    </message>
    <message>
        <source>A further sender in the chain has backup ports, which a layout would end. Add senders=%1 to the address.</source>
        <translation>Otro emisor de la cadena tiene puertos de respaldo que una disposición anularía. Añada senders=%1 a la dirección.</translation>
    </message>
    <message>
        <source>Reading the layout</source>
        <translation>Leyendo la disposición</translation>
    </message>
    <message>
        <source>Keeping a copy of the present layout</source>
        <translation>Copiando la disposición actual</translation>
    </message>
    <message>
        <source>Reading it back</source>
        <translation>Releyendo</translation>
    </message>
    <message>
        <source>Sending the layout</source>
        <translation>Enviando la disposición</translation>
    </message>
    <message>
        <source>Putting the layout back</source>
        <translation>Restableciendo la disposición</translation>
    </message>
    <message>
        <source>The sender has no layout in force, or no cabinet answers. Send a layout first, with the wall switched on.</source>
        <translation>El emisor no tiene una disposición vigente, o ningún gabinete responde. Envíe antes una, con la pantalla encendida.</translation>
    </message>
    <message>
        <source>Storing the layout</source>
        <translation>Guardando la disposición</translation>
    </message>
    <message>
        <source>Sending the cabinet file</source>
        <translation>Enviando el archivo de gabinete</translation>
    </message>
    <message>
        <source>%1 has no place in the sender&apos;s layout. Send a layout that has it first.</source>
        <translation>%1 no tiene sitio en la disposición del emisor. Envíe antes una que lo incluya.</translation>
    </message>
    <message>
        <source>Giving it its size</source>
        <translation>Dándole su tamaño</translation>
    </message>
    <message>
        <source>The %1 is set up in another way, which WallDesk does not know. Use NovaLCT for its screen connection.</source>
        <translation>El %1 se configura de otro modo, que WallDesk no conoce. Use NovaLCT para su conexión.</translation>
    </message>
    <message>
        <source>Taurus player</source>
        <translation>reproductor Taurus</translation>
    </message>
    <message>
        <source>The model %1 is not known, and nor is how it takes a layout. Use NovaLCT for its screen connection.</source>
        <translation>No se conoce el modelo %1, ni cómo recibe una disposición. Use NovaLCT para su conexión.</translation>
    </message>
    <message>
        <source>Register %1</source>
        <translation>Registro %1</translation>
    </message>
    <message>
        <source>The cabinets need %1 s more. Keep their power on.</source>
        <translation>Los gabinetes necesitan %1 s más. No corte su corriente.</translation>
    </message>
    <message>
        <source>%1 reads back as something other than what was written.</source>
        <translation>%1 devuelve algo distinto de lo escrito.</translation>
    </message>
    <message>
        <source>Write %1 of the copy is damaged, or is no part of a layout.</source>
        <translation>La escritura %1 de la copia está dañada o no forma parte de una disposición.</translation>
    </message>
    <message>
        <source>%1, device type %2</source>
        <translation>%1, tipo de dispositivo %2</translation>
    </message>
    <message>
        <source>driver chip %1, not %2</source>
        <translation>chip %1, no %2</translation>
    </message>
    <message>
        <source>scan 1/%1, not 1/%2</source>
        <translation>barrido 1/%1, no 1/%2</translation>
    </message>
    <message>
        <source>modules of %1, not %2</source>
        <translation>módulos de %1, no de %2</translation>
    </message>
    <message>
        <source>Cabinets are named by sender, port and card.</source>
        <translation>Los gabinetes se indican por emisor, puerto y tarjeta.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 y %n más</numerusform>
            <numerusform>%1 y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>its neighbours differ too, so none can be taken for right</source>
        <translation>sus vecinos también difieren, y ninguno puede darse por bueno</translation>
    </message>
    <message>
        <source>Only %1 of %2 cabinets answer afterwards.</source>
        <translation>Después solo responden %1 de %2 gabinetes.</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>Módulos</translation>
    </message>
    <message>
        <source>Driver chip</source>
        <translation>Chip controlador</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Receiving card</source>
        <translation>Tarjeta receptora</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Made with</source>
        <translation>Creado con</translation>
    </message>
    <message>
        <source>The whole wall</source>
        <translation>Toda la pantalla</translation>
    </message>
    <message numerus="yes">
        <source>%1: the settings of %n cabinet(s) are replaced by the file&apos;s.</source>
        <translation>
            <numerusform>%1: los ajustes de %n gabinete se sustituyen por los del archivo.</numerusform>
            <numerusform>%1: los ajustes de %n gabinetes se sustituyen por los del archivo.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file sets its own colour and gamma, and a brightness of %1 %.</source>
        <translation>El archivo fija su propio color y gamma, y un brillo del %1 %.</translation>
    </message>
    <message>
        <source>It sets the size to %1. Where the layout has another, send the layout again.</source>
        <translation>Fija el tamaño en %1. Si la disposición tiene otro, envíela de nuevo.</translation>
    </message>
    <message>
        <source>It is given the size of its place in the layout, %1.</source>
        <translation>Recibe el tamaño de su sitio en la disposición, %1.</translation>
    </message>
    <message>
        <source>It is at the file&apos;s brightness for a moment, and then gets its screen&apos;s levels: %1.</source>
        <translation>Tiene un momento el brillo del archivo, y luego recibe los niveles de su pantalla: %1.</translation>
    </message>
    <message>
        <source>A cabinet file cannot be put back. Until it is stored, a power cycle brings back what the cabinets had.</source>
        <translation>Un archivo de gabinete no se puede deshacer. Hasta que se guarde, apagar y encender devuelve lo que tenían los gabinetes.</translation>
    </message>
    <message>
        <source>The file is for other cabinets.</source>
        <translation>El archivo es para otros gabinetes.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>No se escribió nada.</translation>
    </message>
    <message>
        <source>The cabinets may have only part of the file, and nothing is stored. Send it again, or switch them off and on.</source>
        <translation>Puede que los gabinetes tengan solo parte del archivo, y no hay nada guardado. Envíelo de nuevo, o apáguelos y enciéndalos.</translation>
    </message>
    <message>
        <source>The file was sent, but not stored. %1</source>
        <translation>El archivo se envió, pero no se guardó. %1</translation>
    </message>
    <message>
        <source>A drawing holds at most %1 cabinets.</source>
        <translation>Un dibujo admite como máximo %1 gabinetes.</translation>
    </message>
    <message>
        <source>the cabinet at %1, %2</source>
        <translation>el gabinete en %1, %2</translation>
    </message>
    <message>
        <source>Cabinets overlap: %1 and %2.</source>
        <translation>Hay gabinetes solapados: %1 y %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s) without a cable. Draw it, or mark them as blank.</source>
        <translation>
            <numerusform>%n gabinete sin cable. Dibújelo o márquelo como hueco.</numerusform>
            <numerusform>%n gabinetes sin cable. Dibújelo o márquelos como huecos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the address counts %n sender(s). Correct the layout, or senders= in the address.</source>
        <translation>
            <numerusform>la dirección cuenta %n emisor. Corrija la disposición, o senders= en la dirección.</numerusform>
            <numerusform>la dirección cuenta %n emisores. Corrija la disposición, o senders= en la dirección.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the sender has only %n port(s).</source>
        <translation>
            <numerusform>el emisor solo tiene %n puerto.</numerusform>
            <numerusform>el emisor solo tiene %n puertos.</numerusform>
        </translation>
    </message>
    <message>
        <source>it is the backup of %1, and can have no cabinets of its own.</source>
        <translation>es el respaldo de %1, y no puede tener gabinetes propios.</translation>
    </message>
    <message>
        <source>its cabinets must be numbered from 1, without a gap.</source>
        <translation>sus gabinetes deben numerarse desde 1, sin saltos.</translation>
    </message>
    <message>
        <source>a port takes at most %1 cabinets.</source>
        <translation>un puerto admite como máximo %1 gabinetes.</translation>
    </message>
    <message>
        <source>%1: the rectangle around its cabinets has %2 pixels, and a port carries %3 at 60 Hz. Give some to another port.</source>
        <translation>%1: el rectángulo que rodea sus gabinetes tiene %2 píxeles, y un puerto lleva %3 a 60 Hz. Pase algunos a otro puerto.</translation>
    </message>
    <message>
        <source>%1: %2 drawn, %3 answer</source>
        <translation>%1: %2 dibujados, %3 responden</translation>
    </message>
    <message>
        <source>Every cabinet must lie between 0 and %1.</source>
        <translation>Cada gabinete debe quedar entre 0 y %1.</translation>
    </message>
    <message>
        <source>The layout reaches to %1 x %2, and the input is set to %3 x %4. What lies beyond it stays dark.</source>
        <translation>La disposición llega a %1 x %2, y la entrada está en %3 x %4. Lo que quede fuera no se enciende.</translation>
    </message>
    <message>
        <source>%1: stays as it is.</source>
        <translation>%1: queda como está.</translation>
    </message>
    <message>
        <source>%1: %2 of %3 cabinets get a new place or size, within %4 x %5 at %6, %7.</source>
        <translation>%1: %2 de %3 gabinetes cambian de sitio o tamaño, dentro de %4 x %5 en %6, %7.</translation>
    </message>
    <message>
        <source>%1 is the backup of %2, which has no cabinets in this layout. Give it some, or clear the redundancy in NovaLCT.</source>
        <translation>%1 es el respaldo de %2, que no tiene gabinetes en esta disposición. Asígnele alguno o borre la redundancia en NovaLCT.</translation>
    </message>
    <message>
        <source>%1 is the backup of %2. Sending clears that; it is then set again, with the new layout.</source>
        <translation>%1 es el respaldo de %2. El envío lo borra; luego se vuelve a poner, con la nueva disposición.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port.</source>
        <translation>«%1» no es un puerto.</translation>
    </message>
    <message>
        <source>copy of a layout</source>
        <translation>copia de una disposición</translation>
    </message>
    <message>
        <source>This is not a copy of a layout.</source>
        <translation>Esto no es una copia de una disposición.</translation>
    </message>
    <message>
        <source>%1: %2 Delete the file to go on without it.</source>
        <translation>%1: %2 Borre el archivo para seguir sin él.</translation>
    </message>
    <message>
        <source>The layout is too large to keep a copy of.</source>
        <translation>La disposición es demasiado grande para copiarla.</translation>
    </message>
    <message>
        <source>%1 could not be renamed.</source>
        <translation>No se pudo renombrar %1.</translation>
    </message>
    <message>
        <source>The wall has only part of a layout, and may be scrambled or dark. Send it again, or put the earlier one back.</source>
        <translation>La pantalla solo tiene parte de una disposición, y puede verse desordenada u oscura. Envíela de nuevo o restablezca la anterior.</translation>
    </message>
    <message>
        <source>No copy of the present layout could be kept, so nothing was written. %1</source>
        <translation>No se pudo copiar la disposición actual, así que no se escribió nada. %1</translation>
    </message>
    <message>
        <source>The copy is from a %1, and this is a %2. Connect that unit, or send a layout.</source>
        <translation>La copia es de un %1, y este es un %2. Conecte aquella unidad o envíe una disposición.</translation>
    </message>
    <message>
        <source>The layout is in force, but may not be wholly stored. Keep the power on, and store it again.</source>
        <translation>La disposición está vigente, pero quizá no se guardó entera. No corte la corriente y guárdela de nuevo.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n cabinet(s), from the one at %2, %3 to the one at %4, %5; %6 pixels.</source>
        <translation>
            <numerusform>%1: %n gabinete, de %2, %3 a %4, %5; %6 píxeles.</numerusform>
            <numerusform>%1: %n gabinetes, del que está en %2, %3 al de %4, %5; %6 píxeles.</numerusform>
        </translation>
    </message>
    <message>
        <source>Backup from its far end to %1.</source>
        <translation>Respaldo desde su extremo hasta %1.</translation>
    </message>
    <message>
        <source>Each cable enters at its dot. 2.5 is port 2, cabinet 5.</source>
        <translation>Cada cable entra por su punto. 2.5 es el puerto 2, gabinete 5.</translation>
    </message>
    <message>
        <source>cabling, from the front</source>
        <translation>cableado, de frente</translation>
    </message>
    <message>
        <source>cabling, from behind</source>
        <translation>cableado, por detrás</translation>
    </message>
    <message>
        <source>ports</source>
        <translation>puertos</translation>
    </message>
    <message>
        <source>These writes follow other people&apos;s captures of NovaLCT. We have tried none of them on hardware.</source>
        <translation>Estas escrituras siguen capturas ajenas de NovaLCT. No hemos probado ninguna en hardware.</translation>
    </message>
    <message>
        <source>Send it in spite of that</source>
        <translation>Enviar de todos modos</translation>
    </message>
    <message>
        <source>Nothing was written. Mend what is marked, or tick the box.</source>
        <translation>No se escribió nada. Corrija lo marcado o marque la casilla.</translation>
    </message>
    <message>
        <source>Add cabinets</source>
        <translation>Añadir gabinetes</translation>
    </message>
    <message>
        <source>Columns and rows</source>
        <translation>Columnas y filas</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Dibujar</translation>
    </message>
    <message>
        <source>No cabinet answers, so their size is not known.</source>
        <translation>Ningún gabinete responde, así que no se conoce su tamaño.</translation>
    </message>
    <message>
        <source>Cabinets that answer: %1. Most report a size of %2 × %3.</source>
        <translation>Gabinetes que responden: %1. La mayoría indica un tamaño de %2 × %3.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Cabinet width</source>
        <translation>Ancho del gabinete</translation>
    </message>
    <message>
        <source>Cabinet height</source>
        <translation>Alto del gabinete</translation>
    </message>
    <message>
        <source>Left edge in the picture</source>
        <translation>Borde izquierdo en la imagen</translation>
    </message>
    <message>
        <source>Top edge in the picture</source>
        <translation>Borde superior en la imagen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>other configuration</source>
        <translation>otra configuración</translation>
    </message>
    <message numerus="yes">
        <source>its settings differ in %n byte(s)</source>
        <translation>
            <numerusform>%n byte de sus ajustes difiere</numerusform>
            <numerusform>%n bytes de sus ajustes difieren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: the layout loses its %n cabinet(s).</source>
        <translation>
            <numerusform>%1: se quita %n gabinete de la disposición.</numerusform>
            <numerusform>%1: se quitan sus %n gabinetes de la disposición.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No answer from %n cabinet(s), and so no size for them. Send again when all answer.</source>
        <translation>
            <numerusform>%n gabinete que no responde no puede recibir su tamaño. Envíe de nuevo cuando responda.</numerusform>
            <numerusform>%n gabinetes que no responden no pueden recibir su tamaño. Envíe de nuevo cuando respondan.</numerusform>
        </translation>
    </message>
    <message>
        <source>Line %1: the heading needs exactly one column &quot;%2&quot;.</source>
        <translation>Línea %1: el encabezado necesita exactamente una columna «%2».</translation>
    </message>
    <message>
        <source>%1 is running on its backup line, which a layout would cut. Mend the main cable first.</source>
        <translation>%1 funciona por su línea de respaldo, que una disposición cortaría. Repare antes el cable principal.</translation>
    </message>
    <message>
        <source>Some cabinets do not answer, and could not be given their size back.</source>
        <translation>Algunos gabinetes no responden, y no han podido recuperar su tamaño.</translation>
    </message>
    <message>
        <source>%1 is black, frozen or shows a test pattern, and might start that way. End that, then store.</source>
        <translation>%1 está en negro, congelado o con un patrón de prueba, y podría arrancar así. Quítelo y luego guarde.</translation>
    </message>
    <message>
        <source>%1 has been made a backup since, and putting back would end that. Send the earlier layout instead, which keeps it.</source>
        <translation>%1 se ha puesto después como respaldo, y restablecer lo anularía. Envíe en su lugar la disposición anterior, que lo conserva.</translation>
    </message>
    <message>
        <source>Cleared. %1: %2</source>
        <translation>Resuelta. %1: %2</translation>
    </message>
    <message>
        <source>Alarms raised: %1. Cleared: %2.</source>
        <translation>Alarmas activadas: %1. Resueltas: %2.</translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Y %n más.</numerusform>
            <numerusform>Y %n más.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is a test from WallDesk. Alarms will arrive here.</source>
        <translation>Esto es una prueba de WallDesk. Las alarmas llegarán aquí.</translation>
    </message>
    <message>
        <source>It needs a &quot;%1&quot;.</source>
        <translation>Le falta &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number.</source>
        <translation>&quot;%1&quot; debe ser un número entero.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a device, a screen or a group. Without one, there are: %2.</source>
        <translation>&quot;%1&quot; necesita un dispositivo, una pantalla o un grupo. Sin ellos, hay: %2.</translation>
    </message>
    <message>
        <source>%1 is not a number, so it has no steps. Set its value instead.</source>
        <translation>%1 no es un número, así que no tiene pasos. Fije su valor.</translation>
    </message>
    <message>
        <source>A step is a number, such as 5 or -5, and not &quot;%1&quot;.</source>
        <translation>Un paso es un número, como 5 o -5, y no &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 is not a switch, so it cannot be toggled. Set its value instead.</source>
        <translation>%1 no es un interruptor, así que no se puede alternar. Fije su valor.</translation>
    </message>
    <message>
        <source>A fader goes from 0 to 1, and not to &quot;%1&quot;.</source>
        <translation>Un fader va de 0 a 1, y no hasta &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 has no range for a fader. Set its value instead.</source>
        <translation>%1 no tiene un rango para un fader. Fije su valor.</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Máster</translation>
    </message>
    <message>
        <source>GO</source>
        <translation>GO</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Escena</translation>
    </message>
    <message>
        <source>There is no device, screen or group &quot;%1&quot;.</source>
        <translation>No hay ningún dispositivo, pantalla ni grupo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>A packet from %1 is damaged, or is not %2. Check what the sender is set to.</source>
        <translation>Un paquete de %1 está dañado o no es %2. Revise los ajustes del remitente.</translation>
    </message>
    <message>
        <source>%1 has no number %2; its last is %3.</source>
        <translation>%1 no tiene el número %2; el último es el %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place on the network. Write an IP address and a port, such as 127.0.0.1:8080.</source>
        <translation>&quot;%1&quot; no es un lugar de la red. Escriba una dirección IP y un puerto, como 127.0.0.1:8080.</translation>
    </message>
    <message>
        <source>Cannot listen on %1. Another program may have the port; choose another.</source>
        <translation>No se puede escuchar en %1. Quizá otro programa use el puerto; elija otro.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a sender. Write an IP address, or a subnet such as 192.0.2.0/24.</source>
        <translation>«%1» no es un remitente. Escriba una dirección IP o una subred como 192.0.2.0/24.</translation>
    </message>
    <message>
        <source>OSC feedback cannot go to %1. Give the address and the port on which the surface listens, which are not WallDesk&apos;s own.</source>
        <translation>El estado OSC no puede enviarse a %1. Indique la dirección y el puerto en que escucha la superficie, no los de WallDesk.</translation>
    </message>
    <message>
        <source>Enter the webhook&apos;s http or https address first.</source>
        <translation>Escriba primero la dirección http o https del webhook.</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Enviando…</translation>
    </message>
    <message>
        <source>The webhook took the test. Look for it where your alarms should arrive.</source>
        <translation>El webhook aceptó la prueba. Búsquela donde deben llegar sus alarmas.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Send test</source>
        <translation>Enviar prueba</translation>
    </message>
    <message>
        <source>Alarms are posted there. The address is saved in the project.</source>
        <translation>Las alarmas se envían allí. La dirección se guarda en el proyecto.</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Usuario</translation>
    </message>
    <message>
        <source>No login</source>
        <translation>Sin inicio de sesión</translation>
    </message>
    <message>
        <source>The page %1 is larger than the limit of 16 MB.</source>
        <translation>La página %1 supera el límite de 16 MB.</translation>
    </message>
    <message>
        <source>Luminance</source>
        <translation>Luminancia</translation>
    </message>
    <message>
        <source>Look for cabinets again</source>
        <translation>Volver a buscar gabinetes</translation>
    </message>
    <message>
        <source>If the processor asks for a login, name the user, and test the connection to enter the password.</source>
        <translation>Si el procesador pide iniciar sesión, indique el usuario y pruebe la conexión para escribir la contraseña.</translation>
    </message>
    <message>
        <source>no signal</source>
        <translation>sin señal</translation>
    </message>
    <message>
        <source>%1 does not run over %2. It runs over: %3.</source>
        <translation>%1 no funciona por %2. Funciona por: %3.</translation>
    </message>
    <message>
        <source>If IP control is off, switch it on in Tessera&apos;s Live Control tile.</source>
        <translation>Si el control IP está desactivado, actívelo en el mosaico Live Control de Tessera.</translation>
    </message>
    <message>
        <source>The processor refused %1: &quot;%2&quot;.</source>
        <translation>El procesador rechazó %1: &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Open a project on it.</source>
        <translation>Abra un proyecto en él.</translation>
    </message>
    <message>
        <source>Check that it has this value.</source>
        <translation>Compruebe que tiene este valor.</translation>
    </message>
    <message>
        <source>Nits at 100 %</source>
        <translation>Nits al 100 %</translation>
    </message>
    <message>
        <source>Not known: the level is set in nits</source>
        <translation>Desconocido: el nivel se fija en nits</translation>
    </message>
    <message>
        <source>Switch on IP control in Tessera&apos;s Live Control tile. The processor does not say how bright its panels can be: for a level in percent, give their nits.</source>
        <translation>Active el control IP en el mosaico Live Control de Tessera. El procesador no dice cuánto pueden brillar sus paneles: para un nivel en porcentaje, indique sus nits.</translation>
    </message>
    <message>
        <source>A brightness limit, the panels&apos; own maximum or another program may be overriding it.</source>
        <translation>Puede que lo anule un límite de brillo, el máximo de los paneles u otro programa.</translation>
    </message>
    <message>
        <source>For: %1</source>
        <translation>Para: %1</translation>
    </message>
    <message>
        <source>Issued by: %1</source>
        <translation>Emitido por: %1</translation>
    </message>
    <message>
        <source>Valid: %1 to %2</source>
        <translation>Válido: de %1 a %2</translation>
    </message>
    <message>
        <source>A certificate is named by its SHA-256 fingerprint: 32 pairs of hex digits.</source>
        <translation>Un certificado se nombra por su huella SHA-256: 32 pares de dígitos hexadecimales.</translation>
    </message>
    <message>
        <source>An address holds no password. Name the user with ?user=NAME, and give the password when it is asked for.</source>
        <translation>Una dirección no lleva contraseña. Indique el usuario con ?user=NOMBRE, y la contraseña cuando se le pida.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a link. Use serial, tcp, udp, http or https.</source>
        <translation>&quot;%1&quot; no es un enlace. Use serial, tcp, udp, http o https.</translation>
    </message>
    <message>
        <source>The system&apos;s keychain cannot be used: %1</source>
        <translation>No se puede usar el llavero del sistema: %1</translation>
    </message>
    <message>
        <source>Only %1 of %2 panels are online</source>
        <translation>Solo %1 de %2 paneles están en línea</translation>
    </message>
    <message>
        <source>Panels that report an error: %1</source>
        <translation>Paneles que informan de un error: %1</translation>
    </message>
    <message>
        <source>Log in…</source>
        <translation>Iniciar sesión…</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Certificado…</translation>
    </message>
    <message>
        <source>With an error</source>
        <translation>Con error</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Procesador</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Log in to %1</source>
        <translation>Iniciar sesión en %1</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Iniciar sesión</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>It is kept in this computer&apos;s keychain, and never in the project.</source>
        <translation>Se guarda en el llavero de este equipo, nunca en el proyecto.</translation>
    </message>
    <message>
        <source>Over HTTP, others on the network may be able to read it. HTTPS hides it.</source>
        <translation>Por HTTP, otros en la red podrían leerla. HTTPS la oculta.</translation>
    </message>
    <message>
        <source>Enter the password.</source>
        <translation>Escriba la contraseña.</translation>
    </message>
    <message>
        <source>The password holds only until WallDesk is closed.</source>
        <translation>La contraseña vale solo hasta que se cierre WallDesk.</translation>
    </message>
    <message>
        <source>Certificate of %1</source>
        <translation>Certificado de %1</translation>
    </message>
    <message>
        <source>Accept it</source>
        <translation>Aceptarlo</translation>
    </message>
    <message>
        <source>Nobody whom this computer trusts vouches for this certificate, which is usual for a processor. Accept it only if it is the one that the device itself shows. WallDesk then remembers it, and asks again if it changes.</source>
        <translation>Nadie en quien confíe este equipo avala este certificado, lo cual es habitual en un procesador. Acéptelo solo si es el que muestra el propio dispositivo. WallDesk lo recordará, y volverá a preguntar si cambia.</translation>
    </message>
    <message>
        <source>The answer for %1 is damaged, or is not a Tessera&apos;s. Check the address.</source>
        <translation>La respuesta para %1 está dañada o no es de un Tessera. Revise la dirección.</translation>
    </message>
    <message>
        <source>Cannot replace %1: %2. Close the program that has it open, or choose another name.</source>
        <translation>No se puede reemplazar %1: %2. Cierre el programa que lo tiene abierto o elija otro nombre.</translation>
    </message>
    <message>
        <source>There is no serial port %1. Check its name, and that the adapter is plugged in.</source>
        <translation>No existe el puerto serie %1. Revise su nombre y que el adaptador esté conectado.</translation>
    </message>
    <message>
        <source>If Device Manager does not list it under Ports, install its driver.</source>
        <translation>Si el Administrador de dispositivos no lo muestra en Puertos, instale su controlador.</translation>
    </message>
    <message>
        <source>Some adapters need a driver, which you must then allow in System Settings.</source>
        <translation>Algunos adaptadores necesitan un controlador, que luego debe permitir en Ajustes del Sistema.</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>The file has more than %1 rows, so it is no spreadsheet.</source>
        <translation>El archivo tiene más de %1 filas, así que no es una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Line %1 has more than %2 cells, so this is no spreadsheet.</source>
        <translation>La línea %1 tiene más de %2 celdas, así que esto no es una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Line %1 opens a quote that is never closed. Close or remove it.</source>
        <translation>La línea %1 abre unas comillas que nunca se cierran. Ciérrelas o quítelas.</translation>
    </message>
    <message>
        <source>%1: the sender does not have the places that were sent.</source>
        <translation>%1: el emisor no tiene las posiciones enviadas.</translation>
    </message>
    <message>
        <source>no answer.</source>
        <translation>sin respuesta.</translation>
    </message>
    <message>
        <source>reports a size of %1, and was sent %2.</source>
        <translation>indica un tamaño de %1, y se le envió %2.</translation>
    </message>
    <message>
        <source>The wall does not hold the layout that was last sent. It may have lost power since.</source>
        <translation>La pantalla no tiene la última disposición enviada. Puede haberse quedado sin corriente desde entonces.</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more difference(s).</source>
        <translation>
            <numerusform>Hay %n diferencia más.</numerusform>
            <numerusform>Hay %n diferencias más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was written. Send the layout again, and then store it.</source>
        <translation>No se escribió nada. Envíe la disposición de nuevo y luego guárdela.</translation>
    </message>
    <message>
        <source>Cable loops closed: %1</source>
        <translation>Bucles de cable cerrados: %1</translation>
    </message>
    <message>
        <source>Cable loops broken or not cabled: %1</source>
        <translation>Bucles de cable rotos o sin cablear: %1</translation>
    </message>
    <message>
        <source>Cable loops wrongly cabled: %1</source>
        <translation>Bucles de cable mal cableados: %1</translation>
    </message>
    <message>
        <source>record of a sent layout</source>
        <translation>registro de una disposición enviada</translation>
    </message>
    <message>
        <source>This is not a record of a sent layout.</source>
        <translation>Esto no es un registro de una disposición enviada.</translation>
    </message>
    <message>
        <source>%1 could not be deleted.</source>
        <translation>No se pudo eliminar %1.</translation>
    </message>
    <message>
        <source>Line %1 opens a quote that takes in the cabinets below it. Close or remove it.</source>
        <translation>La línea %1 abre unas comillas que abarcan los gabinetes de debajo. Ciérrelas o quítelas.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a cabinet&apos;s place. Write sender,port,card,x,y,width,height, or name the columns in a heading.</source>
        <translation>Línea %1: «%2» no es la posición de un gabinete. Escriba sender,port,card,x,y,width,height o nombre las columnas en un encabezado.</translation>
    </message>
    <message>
        <source>Line %1 has more cells than the heading. Name each column, and put quotes around a cell that holds the separator.</source>
        <translation>La línea %1 tiene más celdas que el encabezado. Nombre cada columna y ponga entre comillas la celda que contenga el separador.</translation>
    </message>
    <message>
        <source>Line %1: the column %2 is empty. Fill it in.</source>
        <translation>Línea %1: la columna %2 está vacía. Rellénela.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; in the column %3 may have a thousands separator or decimals. Format the numbers without either, and save the file again.</source>
        <translation>Línea %1: «%2» en la columna %3 puede tener separador de miles o decimales. Dé a los números un formato sin ninguno de los dos y guarde el archivo de nuevo.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; in the column %3 is not a whole number in plain digits.</source>
        <translation>Línea %1: «%2» en la columna %3 no es un número entero en cifras simples.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; in the column %3 is too large for any wall.</source>
        <translation>Línea %1: «%2» en la columna %3 es demasiado grande para cualquier pantalla.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; in the column %3 must be 1 or more.</source>
        <translation>Línea %1: «%2» en la columna %3 debe ser 1 o más.</translation>
    </message>
    <message>
        <source>Line %1: a layout holds at most %2 cabinets. Make one file for each device.</source>
        <translation>Línea %1: una disposición admite como máximo %2 gabinetes. Haga un archivo para cada dispositivo.</translation>
    </message>
    <message>
        <source>a project</source>
        <translation>un proyecto</translation>
    </message>
    <message>
        <source>Open it with File &gt; Open, or run it with walldeskctl serve.</source>
        <translation>Ábralo con Archivo &gt; Abrir o ejecútelo con walldeskctl serve.</translation>
    </message>
    <message>
        <source>a backup of a device</source>
        <translation>la copia de seguridad de un dispositivo</translation>
    </message>
    <message>
        <source>Restore it under Setup &gt; Backup and check, or with walldeskctl restore.</source>
        <translation>Restáurela en Configuración &gt; Copia y comprobación, o con walldeskctl restore.</translation>
    </message>
    <message>
        <source>a cabinet layout</source>
        <translation>una disposición de gabinetes</translation>
    </message>
    <message>
        <source>Open it on the Screen connection tab, or with walldeskctl layout.</source>
        <translation>Ábrala en la pestaña Conexión o con walldeskctl layout.</translation>
    </message>
    <message>
        <source>WallDesk&apos;s copy of an overwritten layout</source>
        <translation>la copia que WallDesk guardó de una disposición sobrescrita</translation>
    </message>
    <message>
        <source>Put back on the Screen connection tab, and walldeskctl layout --put-back, find it by themselves in the data folder.</source>
        <translation>Reponer, en la pestaña Conexión, y walldeskctl layout --put-back la encuentran por sí solos en la carpeta de datos.</translation>
    </message>
    <message>
        <source>WallDesk&apos;s record of a sent layout</source>
        <translation>el registro de WallDesk de una disposición enviada</translation>
    </message>
    <message>
        <source>Store finds it by itself in the data folder.</source>
        <translation>Guardar lo encuentra por sí solo en la carpeta de datos.</translation>
    </message>
    <message>
        <source>a cabinet file</source>
        <translation>un archivo de gabinete</translation>
    </message>
    <message>
        <source>Open it on the Cabinet files tab, or with walldeskctl cabinet.</source>
        <translation>Ábralo en la pestaña Archivos de gabinete o con walldeskctl cabinet.</translation>
    </message>
    <message>
        <source>an EDID</source>
        <translation>un EDID</translation>
    </message>
    <message>
        <source>Import it under Setup &gt; Input.</source>
        <translation>Impórtelo en Configuración &gt; Entrada.</translation>
    </message>
    <message>
        <source>a project&apos;s history</source>
        <translation>el historial de un proyecto</translation>
    </message>
    <message>
        <source>It opens with the project of the same name, or with walldeskctl serve --history.</source>
        <translation>Se abre con el proyecto del mismo nombre o con walldeskctl serve --history.</translation>
    </message>
    <message>
        <source>an export of readings</source>
        <translation>una exportación de lecturas</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet.</source>
        <translation>Ábrala en una hoja de cálculo.</translation>
    </message>
    <message>
        <source>your state of a project</source>
        <translation>su estado de un proyecto</translation>
    </message>
    <message>
        <source>WallDesk reads it from the data folder when that project opens.</source>
        <translation>WallDesk lo lee de la carpeta de datos al abrir ese proyecto.</translation>
    </message>
    <message>
        <source>a copy of unsaved edits</source>
        <translation>una copia de cambios sin guardar</translation>
    </message>
    <message>
        <source>The window offers it back when it starts after a crash.</source>
        <translation>La ventana la ofrece al iniciarse tras un fallo.</translation>
    </message>
    <message>
        <source>a support bundle</source>
        <translation>un paquete de soporte</translation>
    </message>
    <message>
        <source>Read it in a text editor, or attach it to a report of a fault.</source>
        <translation>Léalo en un editor de texto o adjúntelo a un informe de fallo.</translation>
    </message>
    <message>
        <source>a spreadsheet&apos;s workbook</source>
        <translation>un libro de hoja de cálculo</translation>
    </message>
    <message>
        <source>If it holds a cabinet layout, save that sheet as CSV.</source>
        <translation>Si contiene una disposición de gabinetes, guarde esa hoja como CSV.</translation>
    </message>
    <message>
        <source>a password or a token</source>
        <translation>una contraseña o un token</translation>
    </message>
    <message>
        <source>%1 is %2, not %3. %4</source>
        <translation>%1 es %2, no %3. %4</translation>
    </message>
    <message>
        <source>Tiles in safe mode, which show no video: %1</source>
        <translation>Paneles en modo seguro, que no muestran vídeo: %1</translation>
    </message>
    <message>
        <source>%1: the tile is in safe mode, and shows no video</source>
        <translation>%1: el panel está en modo seguro y no muestra vídeo</translation>
    </message>
    <message>
        <source>Tiles in safe mode, which show no video: %1. The first: %2</source>
        <translation>Paneles en modo seguro, que no muestran vídeo: %1. El primero: %2</translation>
    </message>
    <message>
        <source>The wall has only part of the layout that was last sent, and storing would keep that. Nothing was written. Send the layout again, or put the earlier one back.</source>
        <translation>La pantalla solo tiene parte de la última disposición enviada, y guardar la conservaría así. No se escribió nada. Envíe la disposición de nuevo o reponga la anterior.</translation>
    </message>
    <message>
        <source>The wall was blacked out meanwhile, and its cabinets might start that way, so they have not stored. End the blackout.</source>
        <translation>La pantalla se puso en negro entretanto y sus gabinetes podrían arrancar así, por lo que no han guardado. Termine el apagón.</translation>
    </message>
    <message>
        <source>Sender %1 does not have the screen size that was sent.</source>
        <translation>El emisor %1 no tiene el tamaño de pantalla enviado.</translation>
    </message>
    <message>
        <source>Screen %1 of the file is a virtual-pixel screen (mode %2). WallDesk would switch its virtual pixels off, so send this file with NovaLCT.</source>
        <translation>La pantalla %1 del archivo es de píxeles virtuales (modo %2). WallDesk los desactivaría, así que envíe este archivo con NovaLCT.</translation>
    </message>
    <message>
        <source>%1: its cabinets lie in more separate rectangles than the sender can route to one port. Give some to another port.</source>
        <translation>%1: sus gabinetes ocupan más rectángulos separados de los que el emisor puede dirigir a un puerto. Pase algunos a otro puerto.</translation>
    </message>
    <message>
        <source>Sender %1 drives a virtual-pixel screen (mode %2). WallDesk would switch its virtual pixels off, so use NovaLCT for its screen connection.</source>
        <translation>El emisor %1 controla una pantalla de píxeles virtuales (modo %2). WallDesk los desactivaría, así que use NovaLCT para su conexión.</translation>
    </message>
    <message>
        <source>The sender&apos;s rotation is switched off, as NovaLCT does it.</source>
        <translation>La rotación del emisor se desactiva, como hace NovaLCT.</translation>
    </message>
    <message>
        <source>The sender&apos;s 3D offset is set to the right edge of the picture, as NovaLCT does it.</source>
        <translation>El desplazamiento 3D del emisor se fija en el borde derecho de la imagen, como hace NovaLCT.</translation>
    </message>
    <message>
        <source>The %1 keeps a second layout for its web interface, which WallDesk does not write. It may start with that one, so switch it off and on to check before the show.</source>
        <translation>El %1 guarda una segunda disposición para su interfaz web, que WallDesk no escribe. Puede arrancar con esa, así que apáguelo y enciéndalo para comprobarlo antes del espectáculo.</translation>
    </message>
    <message>
        <source>reports %1.</source>
        <translation>indica %1.</translation>
    </message>
    <message>
        <source>does not name its driver chip, so it may have another than the file is for.</source>
        <translation>no indica su chip controlador, así que puede tener otro distinto del del archivo.</translation>
    </message>
    <message>
        <source>reports driver chip %1, and the file does not name its own.</source>
        <translation>indica el chip controlador %1, y el archivo no indica el suyo.</translation>
    </message>
    <message>
        <source>reports a cabinet size of %1, and the file is for %2.</source>
        <translation>indica un tamaño de gabinete de %1, y el archivo es para %2.</translation>
    </message>
    <message>
        <source>reports row decoder %1, and the file is for %2.</source>
        <translation>indica el decodificador de filas %1, y el archivo es para %2.</translation>
    </message>
    <message>
        <source>has card firmware %1, and the file was made on %2.</source>
        <translation>tiene el firmware de tarjeta %1, y el archivo se hizo con %2.</translation>
    </message>
    <message>
        <source>Card firmware</source>
        <translation>Firmware de la tarjeta</translation>
    </message>
    <message>
        <source>The last send broke off, so the layout that the wall holds now was never read back.</source>
        <translation>El último envío se interrumpió, así que la disposición que tiene ahora la pantalla nunca se releyó.</translation>
    </message>
    <message>
        <source>That is right only if both should show the same, as on a double-sided sign.</source>
        <translation>Eso solo es correcto si ambos deben mostrar lo mismo, como en un rótulo de doble cara.</translation>
    </message>
    <message>
        <source>drawn as %1, but reports a size of %2. Sending gives it the drawn size.</source>
        <translation>dibujado como %1, pero indica un tamaño de %2. Al enviar recibe el tamaño dibujado.</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s), replaced at %1</source>
        <translation>
            <numerusform>%n gabinete, sustituido el %1</numerusform>
            <numerusform>%n gabinetes, sustituidos el %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>WallDesk has sent no layout to this unit that could be put back.</source>
        <translation>WallDesk no ha enviado a esta unidad ninguna disposición que pueda reponerse.</translation>
    </message>
    <message numerus="yes">
        <source>The wall gets back the layout of %n cabinet(s) that was replaced at %1.</source>
        <translation>
            <numerusform>La pantalla recupera la disposición de %n gabinete que se sustituyó el %1.</numerusform>
            <numerusform>La pantalla recupera la disposición de %n gabinetes que se sustituyó el %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The copy was made at another address (%1), and this unit has no serial number to tell it by. Go on only if it is the same wall.</source>
        <translation>La copia se hizo en otra dirección (%1) y esta unidad no tiene número de serie que la identifique. Continúe solo si es la misma pantalla.</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>no registrada</translation>
    </message>
    <message>
        <source>The copy was made at another address (%1), from a unit with the same serial number.</source>
        <translation>La copia se hizo en otra dirección (%1), de una unidad con el mismo número de serie.</translation>
    </message>
    <message>
        <source>The layout that the wall shows is written to the flash of the sender and of every cabinet, with the note that NovaLCT reads. The cabinets also store their present levels.</source>
        <translation>La disposición que muestra la pantalla se escribe en la flash del emisor y de cada gabinete, con la nota que lee NovaLCT. Los gabinetes guardan también sus niveles actuales.</translation>
    </message>
    <message numerus="yes">
        <source>Storing takes about %n minute(s). Keep the power on.</source>
        <translation>
            <numerusform>Guardar tarda alrededor de %n minuto. No corte la corriente.</numerusform>
            <numerusform>Guardar tarda unos %n minutos. No corte la corriente.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Storing takes about %n second(s). Keep the power on.</source>
        <translation>
            <numerusform>Guardar tarda alrededor de %n segundo. No corte la corriente.</numerusform>
            <numerusform>Guardar tarda unos %n segundos. No corte la corriente.</numerusform>
        </translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>This unit has no serial number, so WallDesk cannot tell which copy is its own. These would fit it.</source>
        <translation>Esta unidad no tiene número de serie, así que WallDesk no puede saber qué copia es la suya. Estas encajarían.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>Cabling</source>
        <translation>Cableado</translation>
    </message>
    <message>
        <source>Leave it empty for each cabinet&apos;s own limit, or %1 °C where it has none.</source>
        <translation>Déjelo vacío para usar el límite propio de cada gabinete, o %1 °C si no lo tiene.</translation>
    </message>
    <message>
        <source>Line %1 seems to have a number with a comma between its thousands. Write the numbers without separators, and without zeros in front.</source>
        <translation>La línea %1 parece tener un número con una coma entre los millares. Escriba los números sin separadores y sin ceros a la izquierda.</translation>
    </message>
    <message>
        <source>This mode needs %1 MHz, and WallDesk knows of no input on this model that carries over %2. Lower the size or the rate, or send an EDID file.</source>
        <translation>Este modo necesita %1 MHz, y WallDesk no conoce en este modelo ninguna entrada que admita más de %2. Reduzca el tamaño o la frecuencia, o envíe un archivo EDID.</translation>
    </message>
    <message>
        <source>This unit has no serial number, and may be the one that was sent another layout at %1.</source>
        <translation>Esta unidad no tiene número de serie y puede ser la que recibió otra disposición en %1.</translation>
    </message>
    <message>
        <source>The wall shows neither that layout nor the one that replaced it, and this unit has no serial number to tell it by. Go on only if it is the same wall.</source>
        <translation>La pantalla no muestra esa disposición ni la que la sustituyó, y esta unidad no tiene número de serie que la identifique. Continúe solo si es la misma pantalla.</translation>
    </message>
    <message>
        <source>A screen has no layer %1. Add it in VMP, or name a screen that has it.</source>
        <translation>Una pantalla no tiene la capa %1. Añádala en VMP o indique una pantalla que la tenga.</translation>
    </message>
    <message>
        <source>The controller has no screen %1. Set one up in VMP.</source>
        <translation>El controlador no tiene la pantalla %1. Configure una en VMP.</translation>
    </message>
    <message>
        <source>Screen %1 did not follow. Its cabinets may be unpowered.</source>
        <translation>La pantalla %1 no obedeció. Puede que sus gabinetes estén apagados.</translation>
    </message>
    <message>
        <source>The controller has no cabinets laid out. Set up its screen in VMP.</source>
        <translation>El controlador no tiene gabinetes dispuestos. Configure su pantalla en VMP.</translation>
    </message>
    <message>
        <source>The controller no longer has that input.</source>
        <translation>El controlador ya no tiene esa entrada.</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>Procesamiento</translation>
    </message>
    <message>
        <source>Working mode</source>
        <translation>Modo de trabajo</translation>
    </message>
    <message>
        <source>Low latency</source>
        <translation>Baja latencia</translation>
    </message>
    <message>
        <source>The processor did not change to that mode, so nothing was written to it.</source>
        <translation>El procesador no cambió a ese modo, así que no se escribió nada en él.</translation>
    </message>
    <message>
        <source>The layout and its sizes were applied, but not calculated.</source>
        <translation>Se aplicaron el diseño y sus tamaños, pero no se calcularon.</translation>
    </message>
    <message>
        <source>The layout was applied, but not its sizes.</source>
        <translation>Se aplicó el diseño, pero no sus tamaños.</translation>
    </message>
    <message>
        <source>Fast mosaic 1</source>
        <translation>Mosaico rápido 1</translation>
    </message>
    <message>
        <source>Column widths by row heights, such as 1024,768x512.</source>
        <translation>Anchos de columna por altos de fila, como 1024,768x512.</translation>
    </message>
    <message>
        <source>Wall size</source>
        <translation>Tamaño del muro</translation>
    </message>
    <message>
        <source>Screen on the wall</source>
        <translation>Pantalla en el muro</translation>
    </message>
    <message>
        <source>Input crop</source>
        <translation>Recorte de entrada</translation>
    </message>
    <message>
        <source>Output window</source>
        <translation>Ventana de salida</translation>
    </message>
    <message>
        <source>Main picture</source>
        <translation>Imagen principal</translation>
    </message>
    <message>
        <source>Small picture</source>
        <translation>Imagen pequeña</translation>
    </message>
    <message>
        <source>Calculate mosaic</source>
        <translation>Calcular el mosaico</translation>
    </message>
    <message>
        <source>Virtual red</source>
        <translation>Rojo virtual</translation>
    </message>
    <message>
        <source>Its firmware</source>
        <translation>Su firmware</translation>
    </message>
    <message>
        <source>Monitor card&apos;s firmware</source>
        <translation>Firmware de la tarjeta de monitoreo</translation>
    </message>
    <message>
        <source>Of the cabinets. A black or freeze from this model&apos;s front panel cannot be seen or ended.</source>
        <translation>De los gabinetes. Un negro o una congelación del panel frontal de este modelo no se puede ver ni terminar.</translation>
    </message>
    <message>
        <source>Each cabinet shows its port and number. Not every receiving card can.</source>
        <translation>Cada gabinete muestra su puerto y su número. No todas las tarjetas receptoras pueden.</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensores</translation>
    </message>
    <message>
        <source>From the sender&apos;s own sensor, unless a function card or a sensor port is chosen.</source>
        <translation>Del sensor del propio emisor, salvo que se elija una tarjeta de funciones o un puerto de sensor.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Luz</translation>
    </message>
    <message>
        <source>Relay %1</source>
        <translation>Relé %1</translation>
    </message>
    <message>
        <source>Power relays</source>
        <translation>Relés de alimentación</translation>
    </message>
    <message>
        <source>The card took the gamma tables but reads back others. Its firmware may lay them out differently.</source>
        <translation>La tarjeta aceptó las tablas de gamma pero devuelve otras. Puede que su firmware las organice de otro modo.</translation>
    </message>
    <message>
        <source>Replaces the cards&apos; tables, which the factory tunes near black. A copy of them is kept first.</source>
        <translation>Sustituye las tablas de las tarjetas, que la fábrica ajusta cerca del negro. Antes se guarda una copia.</translation>
    </message>
    <message>
        <source>Gamma tables</source>
        <translation>Tablas de gamma</translation>
    </message>
    <message>
        <source>256 numbers from 0 to 65535, or 768 for red, green and blue in turn.</source>
        <translation>256 números de 0 a 65535, o 768 para rojo, verde y azul por turno.</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibración</translation>
    </message>
    <message>
        <source>The cabinets have stored their settings, but the sender did not confirm its own.</source>
        <translation>Los gabinetes han guardado sus ajustes, pero el emisor no confirmó los suyos.</translation>
    </message>
    <message>
        <source>The sender loses its cabinet layout and settings, and the wall may show nothing until a layout is sent again. The backup cannot put the layout back. Senders that are chained to it may be reset too.</source>
        <translation>El emisor pierde su disposición de gabinetes y sus ajustes, y puede que la pantalla no muestre nada hasta enviar otra. La copia de seguridad no puede restablecerla. Los emisores encadenados también pueden reiniciarse.</translation>
    </message>
    <message>
        <source>Store to flash</source>
        <translation>Grabar en flash</translation>
    </message>
    <message>
        <source>Until then, the cabinets forget brightness, colour and gamma when their power goes.</source>
        <translation>Hasta entonces, los gabinetes olvidan brillo, color y gamma al perder la alimentación.</translation>
    </message>
    <message>
        <source>Clear bit errors</source>
        <translation>Borrar errores de bit</translation>
    </message>
    <message>
        <source>After adding cabinets, a function card or a sender.</source>
        <translation>Tras añadir gabinetes, una tarjeta de funciones o un emisor.</translation>
    </message>
    <message>
        <source>Inputs with a signal</source>
        <translation>Entradas con señal</translation>
    </message>
    <message>
        <source>Input selection</source>
        <translation>Selección de entrada</translation>
    </message>
    <message>
        <source>Sender %1: %2</source>
        <translation>Emisor %1: %2</translation>
    </message>
    <message>
        <source>The sender took the setting but reads back another. Its firmware may not have this block.</source>
        <translation>El emisor aceptó el ajuste pero devuelve otro. Puede que su firmware no tenga este bloque.</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Backup ports</source>
        <translation>Puertos de respaldo</translation>
    </message>
    <message>
        <source>Input resolution</source>
        <translation>Resolución de entrada</translation>
    </message>
    <message>
        <source>What the sender asks the computer for: any WIDTHxHEIGHT@RATE that its input carries.</source>
        <translation>Lo que el emisor pide al ordenador: cualquier ANCHOxALTO@FRECUENCIA que admita su entrada.</translation>
    </message>
    <message>
        <source>128 or 256 bytes, in hex.</source>
        <translation>128 o 256 bytes, en hexadecimal.</translation>
    </message>
    <message>
        <source>Stand-alone auto-brightness</source>
        <translation>Brillo automático autónomo</translation>
    </message>
    <message>
        <source>Follow the light sensor</source>
        <translation>Seguir el sensor de luz</translation>
    </message>
    <message>
        <source>The sender dims the wall by itself, with no computer. Fill in the settings before switching it on.</source>
        <translation>El emisor regula la pantalla por sí solo, sin ordenador. Rellene los ajustes antes de activarlo.</translation>
    </message>
    <message>
        <source>It cannot be %1.</source>
        <translation>No puede ser %1.</translation>
    </message>
    <message>
        <source>This WallDesk knows no message &quot;%1&quot;. Update it.</source>
        <translation>Este WallDesk no conoce el mensaje «%1». Actualícelo.</translation>
    </message>
    <message>
        <source>There is no free serial port. Plug the adapter in, and install its driver.</source>
        <translation>No hay ningún puerto serie libre. Conecte el adaptador e instale su controlador.</translation>
    </message>
    <message>
        <source>That is not a certificate. Connect again to be shown the device&apos;s own.</source>
        <translation>Eso no es un certificado. Conecte de nuevo para ver el del dispositivo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has been removed.</source>
        <translation>Se ha quitado «%1».</translation>
    </message>
    <message>
        <source>The list was changed meanwhile, so this edit was left out. Make it again.</source>
        <translation>La lista ha cambiado entretanto, así que este cambio no se ha aplicado. Repítalo.</translation>
    </message>
    <message>
        <source>The white of a wall lies between %1 and %2 K.</source>
        <translation>El blanco de una pantalla está entre %1 y %2 K.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has this address already, and a device serves one connection.</source>
        <translation>«%1» ya tiene esta dirección, y un equipo atiende una sola conexión.</translation>
    </message>
    <message>
        <source>Tick at least one part.</source>
        <translation>Marque al menos una parte.</translation>
    </message>
    <message>
        <source>A patch holds at most %1 channels.</source>
        <translation>Un patch admite como máximo %1 canales.</translation>
    </message>
    <message>
        <source>Edit or remove the screen &quot;%1&quot; first. %2</source>
        <translation>Edite o quite antes la pantalla «%1». %2</translation>
    </message>
    <message>
        <source>Send the layout</source>
        <translation>Enviar la disposición</translation>
    </message>
    <message>
        <source>Store the layout</source>
        <translation>Guardar la disposición</translation>
    </message>
    <message>
        <source>Put the earlier layout back</source>
        <translation>Restablecer la disposición anterior</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1: hecho.</translation>
    </message>
    <message>
        <source>The webhook has another address by now. Look at that one first.</source>
        <translation>El webhook tiene ahora otra dirección. Revísela primero.</translation>
    </message>
    <message>
        <source>%1 is a setting of the device, not of a screen.</source>
        <translation>%1 es un ajuste del dispositivo, no de una pantalla.</translation>
    </message>
    <message>
        <source>%1 has no control &quot;%2&quot;.</source>
        <translation>%1 no tiene el control «%2».</translation>
    </message>
    <message>
        <source>Undo waits until the blackout is over, so that nothing changes unseen.</source>
        <translation>Deshacer espera a que termine el apagón, para que nada cambie sin verse.</translation>
    </message>
    <message>
        <source>Only the demo&apos;s simulated devices can do that.</source>
        <translation>Solo los dispositivos simulados de la demostración pueden hacerlo.</translation>
    </message>
    <message>
        <source>This WallDesk takes no such command here.</source>
        <translation>Este WallDesk no admite aquí esa orden.</translation>
    </message>
    <message>
        <source>The device has been removed.</source>
        <translation>Se ha quitado el dispositivo.</translation>
    </message>
    <message>
        <source>That is none of the copies that can be put back on this unit.</source>
        <translation>No es ninguna de las copias que se pueden reponer en esta unidad.</translation>
    </message>
    <message>
        <source>Only a single cabinet can be replaced. Name its port and its number.</source>
        <translation>Solo se puede sustituir un gabinete. Indique su puerto y su número.</translation>
    </message>
    <message>
        <source>Those edits have been recovered or discarded by another WallDesk.</source>
        <translation>Otro WallDesk ya ha recuperado o descartado esos cambios.</translation>
    </message>
    <message>
        <source>Rest of %1</source>
        <translation>Resto de %1</translation>
    </message>
    <message>
        <source>%1, trim %2</source>
        <translation>%1, ajuste %2</translation>
    </message>
    <message>
        <source>There is no device or screen &quot;%1&quot;, so it cannot have a ceiling.</source>
        <translation>No hay ningún dispositivo ni pantalla «%1», así que no puede tener tope.</translation>
    </message>
    <message>
        <source>A brightness and a ceiling lie between 0 and 100 %.</source>
        <translation>El brillo y el tope van de 0 a 100 %.</translation>
    </message>
    <message>
        <source>No cabinet is darker than most others, so there is nothing to trim.</source>
        <translation>Ningún gabinete es más oscuro que la mayoría, así que no hay nada que ajustar.</translation>
    </message>
    <message>
        <source>A fade takes from 0 to 3600 seconds.</source>
        <translation>Un fundido dura de 0 a 3600 segundos.</translation>
    </message>
    <message>
        <source>A group has no parts. Name one of its devices or screens instead.</source>
        <translation>Un grupo no tiene partes. Indique uno de sus dispositivos o pantallas.</translation>
    </message>
    <message>
        <source>%1 is no part of &quot;%2&quot;. Name its device instead.</source>
        <translation>%1 no forma parte de «%2». Indique su dispositivo.</translation>
    </message>
    <message>
        <source>by screen</source>
        <translation>por pantalla</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2, and %n more)</source>
        <translation>
            <numerusform>%1 (%2 y %n más)</numerusform>
            <numerusform>%1 (%2 y %n más)</numerusform>
        </translation>
    </message>
    <message>
        <source>Its ceiling cannot be applied. %1</source>
        <translation>No se puede aplicar su tope. %1</translation>
    </message>
    <message>
        <source>Its ceiling cannot be applied, because its level is not known. Set its brightness once.</source>
        <translation>No se puede aplicar su tope porque no se conoce su nivel. Fije su brillo una vez.</translation>
    </message>
    <message>
        <source>It is not known to show the hold from the last run. Resume the hold, or drop it.</source>
        <translation>No consta que muestre lo retenido en la última ejecución. Reanúdelo o descártelo.</translation>
    </message>
    <message>
        <source>%1 was overridden three times in a minute, so it is no longer put right. Look for a front panel, another program or a faulty cabinet.</source>
        <translation>%1 se sobrescribió tres veces en un minuto y ya no se corrige. Busque un panel frontal, otro programa o un gabinete averiado.</translation>
    </message>
    <message>
        <source>%1 has not followed yet.</source>
        <translation>%1 aún no ha obedecido.</translation>
    </message>
    <message>
        <source>The device is not connected yet.</source>
        <translation>El equipo aún no está conectado.</translation>
    </message>
    <message>
        <source>Its own level is not known, so it is left alone. Set its brightness once.</source>
        <translation>No se conoce su nivel propio, así que no se toca. Fije su brillo una vez.</translation>
    </message>
    <message>
        <source>%1 changed by itself from %2 to %3.</source>
        <translation>%1 cambió por sí solo de %2 a %3.</translation>
    </message>
    <message>
        <source>Put right: %1 was %2, and is %3.</source>
        <translation>Corregido: %1 era %2 y ahora es %3.</translation>
    </message>
    <message>
        <source>Put right: %1 was sent as %2.</source>
        <translation>Corregido: %1 se envió como %2.</translation>
    </message>
    <message>
        <source>Its own values have not been read yet.</source>
        <translation>Aún no se han leído sus valores propios.</translation>
    </message>
    <message>
        <source>Stays black: DMX does not end a blackout that a person began.</source>
        <translation>Sigue en negro: DMX no termina un apagón que inició una persona.</translation>
    </message>
    <message>
        <source>Stays black: the schedule does not end a blackout that it did not begin.</source>
        <translation>Sigue en negro: el horario no termina un apagón que no empezó él.</translation>
    </message>
    <message>
        <source>%1 belongs to the device &quot;%2&quot;, and not to its screen. Make that the target.</source>
        <translation>%1 pertenece al dispositivo «%2» y no a su pantalla. Elíjalo como destino.</translation>
    </message>
    <message>
        <source>A schedule sets show controls and power relays, and %1 is neither.</source>
        <translation>Un horario fija controles de función y relés de alimentación, y %1 no es ninguno de ellos.</translation>
    </message>
    <message>
        <source>None of its screens has a control &quot;%1&quot;. `walldeskctl describe` lists what a device has.</source>
        <translation>Ninguna de sus pantallas tiene un control «%1». `walldeskctl describe` enumera los de un dispositivo.</translation>
    </message>
    <message>
        <source>The entry at %1 will leave a setting out. %2</source>
        <translation>La entrada de las %1 omitirá un ajuste. %2</translation>
    </message>
    <message>
        <source>The schedule&apos;s percentages will skip &quot;%1&quot;. %2</source>
        <translation>Los porcentajes del horario omitirán «%1». %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write the month first, like 12-25, 2027-04-02 or 07-01..08-31.</source>
        <translation>«%1» no es una fecha. Escriba primero el mes, como 12-25, 2027-04-02 o 07-01..08-31.</translation>
    </message>
    <message>
        <source>The calendar has no day &quot;%1&quot;. Write the month first, and then a day that it has.</source>
        <translation>El calendario no tiene el día «%1». Escriba primero el mes y luego un día que exista en él.</translation>
    </message>
    <message>
        <source>Give both ends of &quot;%1&quot; a year, or neither.</source>
        <translation>Ponga año en ambos extremos de «%1», o en ninguno.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; ends before it begins. Write the earlier day first.</source>
        <translation>«%1» termina antes de empezar. Escriba primero el día anterior.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no red, green and blue gains, which a trim needs. Remove the trim; a ceiling can limit its brightness.</source>
        <translation>«%1» no tiene las ganancias de rojo, verde y azul que necesita un ajuste. Quite el ajuste; un tope puede limitar su brillo.</translation>
    </message>
    <message>
        <source>A trim only takes light away: &quot;%1&quot; must be from 0 to 100 %.</source>
        <translation>Un ajuste solo quita luz: «%1» debe ir de 0 a 100 %.</translation>
    </message>
    <message>
        <source>Another trim is for the same place. Join the two.</source>
        <translation>Otro ajuste es para el mismo lugar. Una los dos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has one set of gains for all its cabinets. Leave &quot;at&quot; out to trim all of them.</source>
        <translation>«%1» tiene un solo juego de ganancias para todos sus gabinetes. Omita &quot;at&quot; para ajustarlos todos.</translation>
    </message>
    <message>
        <source>Give the entry a scene, a brightness, a ceiling or a setting.</source>
        <translation>Dé a la entrada una escena, un brillo, un tope o un ajuste.</translation>
    </message>
    <message>
        <source>There is no device, screen or group &quot;%1&quot;. Check the spelling of &quot;target&quot;.</source>
        <translation>No hay ningún dispositivo, pantalla ni grupo «%1». Revise cómo está escrito &quot;target&quot;.</translation>
    </message>
    <message>
        <source>It needs either a &quot;scene&quot; or a &quot;brightness&quot;, or else a &quot;ceiling&quot; or a &quot;set&quot;.</source>
        <translation>Necesita &quot;scene&quot; o &quot;brightness&quot;, o bien &quot;ceiling&quot; o &quot;set&quot;.</translation>
    </message>
    <message>
        <source>Ceiling of %1</source>
        <translation>Tope de %1</translation>
    </message>
    <message>
        <source>No slider, scene, schedule or remote control takes the screen above its ceiling. Leave it empty for none. For a ceiling at night only, add an entry to the schedule.</source>
        <translation>Ningún deslizador, escena, horario ni control remoto lleva la pantalla por encima de su tope. Déjelo vacío si no hay ninguno. Para un tope solo de noche, añada una entrada al horario.</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Tope</translation>
    </message>
    <message>
        <source>%1 of %2 nits</source>
        <translation>%1 de %2 nits</translation>
    </message>
    <message>
        <source>While too hot, dim to</source>
        <translation>Si se calienta, atenuar a</translation>
    </message>
    <message>
        <source>Leave it empty, and a hot wall only raises an alarm.</source>
        <translation>Si se deja vacío, una pantalla caliente solo da una alarma.</translation>
    </message>
    <message>
        <source>These cabinets are darker than most others. As trims, their differences last through every change of brightness and colour. The wall will look as it does now.</source>
        <translation>Estos gabinetes son más oscuros que la mayoría. Como ajustes, sus diferencias se mantienen con cualquier cambio de brillo y color. La pantalla se verá igual que ahora.</translation>
    </message>
    <message numerus="yes">
        <source>%n more cabinet(s)</source>
        <translation>
            <numerusform>%n gabinete más</numerusform>
            <numerusform>%n gabinetes más</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A trim can only dim, so %n brighter cabinet(s) will get none.</source>
        <translation>
            <numerusform>Un ajuste solo atenúa, así que %n gabinete más brillante no recibirá ninguno.</numerusform>
            <numerusform>Un ajuste solo atenúa, así que %n gabinetes más brillantes no recibirán ninguno.</numerusform>
        </translation>
    </message>
    <message>
        <source>Turn differences into trims</source>
        <translation>Convertir diferencias en ajustes</translation>
    </message>
    <message>
        <source>Make trims</source>
        <translation>Crear ajustes</translation>
    </message>
    <message>
        <source>Each of its screens has a value of its own. Setting it here sets them all.</source>
        <translation>Cada una de sus pantallas tiene su propio valor. Al fijarlo aquí se fijan todas.</translation>
    </message>
    <message>
        <source>%1 (%2 nits)</source>
        <translation>%1 (%2 nits)</translation>
    </message>
    <message>
        <source>The schedule has set a ceiling of %1.</source>
        <translation>El horario ha puesto un tope de %1.</translation>
    </message>
    <message>
        <source>It has been too hot, so its ceiling is %1.</source>
        <translation>Se ha calentado demasiado, así que su tope es %1.</translation>
    </message>
    <message>
        <source>Its ceiling is %1.</source>
        <translation>Su tope es %1.</translation>
    </message>
    <message>
        <source>Whole device</source>
        <translation>Todo el equipo</translation>
    </message>
    <message>
        <source>Ceiling…</source>
        <translation>Tope…</translation>
    </message>
    <message>
        <source>Trims…</source>
        <translation>Ajustes…</translation>
    </message>
    <message>
        <source>Apply trims</source>
        <translation>Aplicar ajustes</translation>
    </message>
    <message>
        <source>Sends the project&apos;s trims to the wall.</source>
        <translation>Envía los ajustes del proyecto a la pantalla.</translation>
    </message>
    <message>
        <source>Trims</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Trim of %1: %2</source>
        <translation>Ajuste de %1: %2</translation>
    </message>
    <message>
        <source>No screen covers %1.</source>
        <translation>Ninguna pantalla abarca %1.</translation>
    </message>
    <message>
        <source>The wall does not show the project&apos;s trims.</source>
        <translation>La pantalla no muestra los ajustes del proyecto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a setting. Write it like power.1=on, or choose one with Add.</source>
        <translation>«%1» no es un ajuste. Escríbalo como power.1=on, o elija uno con Añadir.</translation>
    </message>
    <message>
        <source>All year, or such as %1</source>
        <translation>Todo el año, o p. ej. %1</translation>
    </message>
    <message>
        <source>On these dates the entry takes the place of those without dates.</source>
        <translation>En estas fechas la entrada sustituye a las que no tienen fechas.</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Fechas</translation>
    </message>
    <message>
        <source>Only a ceiling or settings</source>
        <translation>Solo un tope o ajustes</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Fundido</translation>
    </message>
    <message>
        <source>It lasts until another entry gives one. 100 % lifts it.</source>
        <translation>Dura hasta que otra entrada ponga uno. 100 % lo quita.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>None, or such as %1</source>
        <translation>Ninguno, o p. ej. %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Choose a device under Screens first.</source>
        <translation>Elija primero un dispositivo en Pantallas.</translation>
    </message>
    <message>
        <source>A scene has its own screens. These are for the ceiling and the settings.</source>
        <translation>Una escena tiene sus propias pantallas. Estas son para el tope y los ajustes.</translation>
    </message>
    <message>
        <source>for %1</source>
        <translation>para %1</translation>
    </message>
    <message>
        <source>It follows the light sensor.</source>
        <translation>Sigue al sensor de luz.</translation>
    </message>
    <message>
        <source>Now: %1, fading until %2 (%3).</source>
        <translation>Ahora: %1, en fundido hasta %2 (%3).</translation>
    </message>
    <message>
        <source>Now: %1 (%2).</source>
        <translation>Ahora: %1 (%2).</translation>
    </message>
    <message>
        <source>ceiling %1</source>
        <translation>tope %1</translation>
    </message>
    <message>
        <source>fade %1</source>
        <translation>fundido %1</translation>
    </message>
    <message>
        <source>Now: black.</source>
        <translation>Ahora: negro.</translation>
    </message>
    <message>
        <source>Ceiling: %1 (%2).</source>
        <translation>Tope: %1 (%2).</translation>
    </message>
    <message>
        <source>Ceiling: %1, at all times.</source>
        <translation>Tope: %1, en todo momento.</translation>
    </message>
    <message>
        <source>Next: %1.</source>
        <translation>Después: %1.</translation>
    </message>
    <message>
        <source>trimmed</source>
        <translation>ajustado</translation>
    </message>
    <message>
        <source>Its trim cannot be applied, because its gains are not known. Set its colour temperature once.</source>
        <translation>No se puede aplicar su ajuste porque no se conocen sus ganancias. Fije su temperatura de color una vez.</translation>
    </message>
</context>
<context>
    <name>walldesk::TrafficConsole</name>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Latencia</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Tráfico</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Save the traffic</source>
        <translation>Guardar el tráfico</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>Archivos de texto</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>enviado</translation>
    </message>
    <message>
        <source>answer</source>
        <translation>respuesta</translation>
    </message>
    <message>
        <source>unasked</source>
        <translation>no pedida</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>ruido</translation>
    </message>
</context>
<context>
    <name>walldesk::TrimsDialog</name>
    <message>
        <source>Trims of %1</source>
        <translation>Ajustes de %1</translation>
    </message>
    <message>
        <source>Pick several</source>
        <translation>Elegir varios</translation>
    </message>
    <message>
        <source>Compare: show the wall without trims</source>
        <translation>Comparar: mostrar sin ajustes</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Dónde</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Trims</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Nothing is trimmed.</source>
        <translation>No hay nada ajustado.</translation>
    </message>
    <message>
        <source>A trim matches a cabinet to its neighbours. It is kept in the project, and is multiplied into every brightness and colour. Each step shows on the wall at once.</source>
        <translation>Un ajuste iguala un gabinete con sus vecinos. Se guarda en el proyecto y se multiplica en cada brillo y color. Cada paso se ve al instante en la pantalla.</translation>
    </message>
    <message>
        <source>Turn differences into trims…</source>
        <translation>Convertir diferencias en ajustes…</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>Pick a cabinet on the map.</source>
        <translation>Elija un gabinete en el mapa.</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s)</source>
        <translation>
            <numerusform>%n gabinete</numerusform>
            <numerusform>%n gabinetes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>walldesk::UdpListener</name>
    <message>
        <source>This computer has no network with the address %1. Give one of its own IPv4 addresses, or 0.0.0.0 for all.</source>
        <translation>Este equipo no tiene ninguna red con la dirección %1. Indique una de sus direcciones IPv4, o 0.0.0.0 para todas.</translation>
    </message>
    <message>
        <source>%1 is not among the allowed senders.</source>
        <translation>%1 no está entre los remitentes permitidos.</translation>
    </message>
    <message>
        <source>A packet is larger than the limit of %1 bytes.</source>
        <translation>Un paquete supera el límite de %1 bytes.</translation>
    </message>
</context>
<context>
    <name>walldesk::Undo</name>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message numerus="yes">
        <source>%n change(s)</source>
        <translation>
            <numerusform>%n cambio</numerusform>
            <numerusform>%n cambios</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>walldesk::UserState</name>
    <message>
        <source>state</source>
        <translation>estado</translation>
    </message>
    <message>
        <source>The master and the schedule start afresh: check each screen&apos;s brightness. Their state in %1 cannot be used. %2</source>
        <translation>El máster y el horario empiezan de cero: compruebe el brillo de cada pantalla. Su estado en %1 no se puede usar. %2</translation>
    </message>
    <message>
        <source>The levels under the master and the ceilings are not saved, and would be lost in a restart. WallDesk keeps trying. %1</source>
        <translation>Los niveles bajo el máster y los topes no están guardados y se perderían al reiniciar. WallDesk sigue intentándolo. %1</translation>
    </message>
</context>
<context>
    <name>walldesk::Venue</name>
    <message>
        <source>Online.</source>
        <translation>En línea.</translation>
    </message>
    <message>
        <source>Connected, but not verified: this link answers only to commands.</source>
        <translation>Conectado, pero sin verificar: este enlace solo responde a comandos.</translation>
    </message>
    <message>
        <source>Offline. %1</source>
        <translation>Sin conexión. %1</translation>
    </message>
    <message>
        <source>Released for another program.</source>
        <translation>Liberado para otro programa.</translation>
    </message>
    <message>
        <source>%1 failed. %2</source>
        <translation>Falló: %1. %2</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1: hecho.</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1: %2 was sent.</source>
        <translation>%1: se envió %2.</translation>
    </message>
    <message>
        <source>The project names &quot;%1&quot;, but has no such device, screen, group or scene. Check the spelling.</source>
        <translation>El proyecto nombra «%1», pero no tiene tal dispositivo, pantalla, grupo ni escena. Revise cómo está escrito.</translation>
    </message>
    <message>
        <source>The screen &quot;%1&quot; cannot be reached. %2</source>
        <translation>No se puede llegar a la pantalla «%1». %2</translation>
    </message>
</context>
<context>
    <name>walldesk::WallHelpers</name>
    <message>
        <source>Cabinets show their numbers</source>
        <translation>Mostrar números en gabinetes</translation>
    </message>
    <message>
        <source>Light the selected cabinet</source>
        <translation>Encender el gabinete elegido</translation>
    </message>
</context>
<context>
    <name>walldesk::WallMap</name>
    <message>
        <source>Wall map</source>
        <translation>Mapa de la pantalla</translation>
    </message>
    <message>
        <source>Arrow keys select a cabinet. Plus and minus zoom, and 0 shows the whole wall.</source>
        <translation>Las flechas eligen un gabinete. Más y menos hacen zoom, y 0 muestra toda la pantalla.</translation>
    </message>
    <message>
        <source>No cabinets found yet.</source>
        <translation>Aún no se han encontrado gabinetes.</translation>
    </message>
</context>
<context>
    <name>walldesk::Webhook</name>
    <message>
        <source>The webhook is too far behind; an alarm was left out.</source>
        <translation>El webhook va demasiado atrasado; se omitió una alarma.</translation>
    </message>
    <message>
        <source>The webhook cannot be reached. Check its address and this computer&apos;s network.</source>
        <translation>No se puede contactar con el webhook. Revise su dirección y la red de este equipo.</translation>
    </message>
    <message>
        <source>The webhook answered %1: the service is busy or has a fault.</source>
        <translation>El webhook respondió %1: el servicio está ocupado o tiene un fallo.</translation>
    </message>
    <message>
        <source>The webhook refused the message (%1). Choose the format of the service that it belongs to.</source>
        <translation>El webhook rechazó el mensaje (%1). Elija el formato del servicio al que pertenece.</translation>
    </message>
    <message>
        <source>The webhook refused the message (%1). Check its address, which may have been deleted or moved.</source>
        <translation>El webhook rechazó el mensaje (%1). Revise su dirección, que puede haberse borrado o movido.</translation>
    </message>
    <message>
        <source>%1 An alarm was dropped.</source>
        <translation>%1 Se descartó una alarma.</translation>
    </message>
    <message>
        <source>%1 Trying again.</source>
        <translation>%1 Se volverá a intentar.</translation>
    </message>
</context>
<context>
    <name>walldesk::WelcomePage</name>
    <message>
        <source>Add a device</source>
        <translation>Añadir equipo</translation>
    </message>
    <message>
        <source>By its address or port</source>
        <translation>Por su dirección o puerto</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Buscar equipos</translation>
    </message>
    <message>
        <source>On the network or USB</source>
        <translation>En la red o por USB</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Abrir un proyecto</translation>
    </message>
    <message>
        <source>A .wall file</source>
        <translation>Un archivo .wall</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Probar la demo</translation>
    </message>
    <message>
        <source>No hardware needed</source>
        <translation>No requiere hardware</translation>
    </message>
    <message>
        <source>Switch to Setup mode to add a device or open a project.</source>
        <translation>Pase al modo Configurar para añadir un equipo o abrir un proyecto.</translation>
    </message>
    <message>
        <source>One desk for LED walls of many makes. Connecting changes nothing on a wall.</source>
        <translation>Una sola mesa para pantallas LED de muchas marcas. Conectar no cambia nada en una pantalla.</translation>
    </message>
</context>
<context>
    <name>walldesk::Workspace</name>
    <message>
        <source>Unsaved edits would not survive a crash. %1</source>
        <translation>Los cambios sin guardar se perderían si el programa falla. %1</translation>
    </message>
</context>
<context>
    <name>walldesk::coex::CoexDriver</name>
    <message>
        <source>CARD.INPUT, counting from 1: 2.1 is the first input of card 2.</source>
        <translation>TARJETA.ENTRADA, desde 1: 2.1 es la primera entrada de la tarjeta 2.</translation>
    </message>
    <message>
        <source>Card %1, input %2</source>
        <translation>Tarjeta %1, entrada %2</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>Procesamiento</translation>
    </message>
    <message>
        <source>Working mode</source>
        <translation>Modo de trabajo</translation>
    </message>
    <message>
        <source>Low latency</source>
        <translation>Baja latencia</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>3D eye</source>
        <translation>Ojo 3D</translation>
    </message>
    <message>
        <source>Output display</source>
        <translation>Visualización de salida</translation>
    </message>
    <message>
        <source>Output cards</source>
        <translation>Tarjetas de salida</translation>
    </message>
    <message>
        <source>On a single-card controller, leave the output at All.</source>
        <translation>En un controlador de una sola tarjeta, deje la salida en Todos.</translation>
    </message>
</context>
<context>
    <name>walldesk::coex::HttpClient</name>
    <message>
        <source>The page %1 is malformed: it is not the JSON of a COEX controller.</source>
        <translation>La página %1 está mal formada: no es el JSON de un controlador COEX.</translation>
    </message>
</context>
<context>
    <name>walldesk::coex::HttpDriver</name>
    <message>
        <source>Check that this address is a COEX controller&apos;s.</source>
        <translation>Compruebe que esta dirección es de un controlador COEX.</translation>
    </message>
    <message>
        <source>The controller has no cabinets laid out. Set up its screen in VMP.</source>
        <translation>El controlador no tiene gabinetes dispuestos. Configure su pantalla en VMP.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconocido</translation>
    </message>
    <message>
        <source>This controller&apos;s firmware (%1) lacks the pages that WallDesk uses. Update it to V1.4.0 or later, or use the binary protocol (coex+tcp).</source>
        <translation>El firmware de este controlador (%1) no tiene las páginas que usa WallDesk. Actualícelo a V1.4.0 o posterior, o use el protocolo binario (coex+tcp).</translation>
    </message>
    <message>
        <source>Check that this address is a COEX controller&apos;s, with firmware V1.4.0 or later.</source>
        <translation>Compruebe que la dirección es de un controlador COEX con firmware V1.4.0 o posterior.</translation>
    </message>
</context>
<context>
    <name>walldesk::helios::HeliosDriver</name>
    <message>
        <source>What answers is not a HELIOS processor. Check the address.</source>
        <translation>Lo que responde no es un procesador HELIOS. Revise la dirección.</translation>
    </message>
    <message>
        <source>The processor sends its clients elsewhere. If it needs HTTPS, use helios+https.</source>
        <translation>El procesador redirige a sus clientes. Si necesita HTTPS, use helios+https.</translation>
    </message>
    <message>
        <source>The processor does not allow this. Check the rights of its user.</source>
        <translation>El procesador no lo permite. Revise los permisos de su usuario.</translation>
    </message>
    <message>
        <source>The processor refused %1 with the status %2.</source>
        <translation>El procesador rechazó %1 con el estado %2.</translation>
    </message>
    <message>
        <source>The processor ignored the new %1, and gave no reason. It does that with a value that it does not have, or that is out of its range.</source>
        <translation>El procesador ignoró el nuevo %1 sin dar motivo. Lo hace con un valor que no tiene o que está fuera de su rango.</translation>
    </message>
    <message>
        <source>The tiles cannot be read. %1</source>
        <translation>No se pueden leer los paneles. %1</translation>
    </message>
    <message>
        <source>The processor has no tiles mapped. Map them in its web interface.</source>
        <translation>El procesador no tiene paneles mapeados. Hágalo en su interfaz web.</translation>
    </message>
    <message>
        <source>The processor has no preset %1. `walldeskctl describe` lists those that it has.</source>
        <translation>El procesador no tiene el preajuste %1. `walldeskctl describe` lista los que tiene.</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Mantenimiento</translation>
    </message>
    <message>
        <source>The processor&apos;s answer is damaged.</source>
        <translation>La respuesta del procesador está dañada.</translation>
    </message>
</context>
<context>
    <name>walldesk::lvp919::LvpDriver</name>
    <message>
        <source>Input brightness</source>
        <translation>Brillo de entrada</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Previo</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Take</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transición</translation>
    </message>
    <message>
        <source>Switching</source>
        <translation>Conmutación</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Fundido</translation>
    </message>
    <message>
        <source>Picture in picture</source>
        <translation>Imagen en imagen</translation>
    </message>
    <message>
        <source>PIP</source>
        <translation>PIP</translation>
    </message>
    <message>
        <source>PIP source</source>
        <translation>Fuente PIP</translation>
    </message>
    <message>
        <source>PIP mode</source>
        <translation>Modo PIP</translation>
    </message>
    <message>
        <source>Output resolution</source>
        <translation>Resolución de salida</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>Audio AD1, AD2, AD3</source>
        <translation>Audio AD1, AD2, AD3</translation>
    </message>
    <message>
        <source>The video input that each of the three audio inputs goes with. All three must differ.</source>
        <translation>La entrada de vídeo a la que acompaña cada una de las tres de audio. Deben ser distintas.</translation>
    </message>
    <message>
        <source>DVI hot plug</source>
        <translation>Hot plug de DVI</translation>
    </message>
    <message>
        <source>Adjust VGA automatically</source>
        <translation>Ajustar VGA automáticamente</translation>
    </message>
    <message>
        <source>Every setting and all four mosaics are lost, and the processor is away for 20 seconds.</source>
        <translation>Se pierden todos los ajustes y los cuatro mosaicos, y el procesador no responde durante 20 segundos.</translation>
    </message>
    <message>
        <source>Calibrate the analogue inputs</source>
        <translation>Calibrar las entradas analógicas</translation>
    </message>
    <message>
        <source>Needs V1, V2 or VGA on air, switching at once, and PIP off.</source>
        <translation>Necesita V1, V2 o VGA al aire, conmutación al instante y PIP desactivado.</translation>
    </message>
    <message>
        <source>The analogue calibration is replaced from the picture that is on air. It cannot be read or put back.</source>
        <translation>La calibración analógica se sustituye a partir de la imagen al aire. No se puede leer ni reponer.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>Dirección IP</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>Máscara de subred</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Puerta de enlace</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>Dirección MAC</translation>
    </message>
    <message>
        <source>This unit</source>
        <translation>Esta unidad</translation>
    </message>
    <message>
        <source>Expansion module</source>
        <translation>Módulo de expansión</translation>
    </message>
    <message>
        <source>Panel language</source>
        <translation>Idioma del panel</translation>
    </message>
    <message>
        <source>The processor did not preview that input, so nothing was taken.</source>
        <translation>El procesador no puso esa entrada en previo, así que no hubo take.</translation>
    </message>
    <message>
        <source>The processor acknowledged the take, but the source on air did not change.</source>
        <translation>El procesador aceptó el take, pero la fuente al aire no cambió.</translation>
    </message>
    <message>
        <source>Initialising: %1 s to go</source>
        <translation>Inicializando: faltan %1 s</translation>
    </message>
    <message>
        <source>Current output</source>
        <translation>Salida actual</translation>
    </message>
</context>
<context>
    <name>walldesk::m3::M3Driver</name>
    <message>
        <source>The device answers with model 0, which no working sender has. Restart it.</source>
        <translation>El equipo responde con el modelo 0, que no tiene ningún emisor sano. Reinícielo.</translation>
    </message>
    <message>
        <source>This model is not known. It is taken to have no sources or user modes, and its ports 1 to %1 are asked for cabinets. To say how many it has, add ports=N to the address.</source>
        <translation>Este modelo es desconocido. Se supone que no tiene fuentes ni modos de usuario, y se buscan gabinetes en sus puertos 1 a %1. Para indicar cuántos tiene, añada ports=N a la dirección.</translation>
    </message>
</context>
<context>
    <name>walldesk::ovp::OvpDriver</name>
    <message>
        <source>Window 2 source</source>
        <translation>Fuente de la ventana 2</translation>
    </message>
    <message>
        <source>Window 2</source>
        <translation>Ventana 2</translation>
    </message>
    <message>
        <source>H models only. Window 2 must be open on the processor.</source>
        <translation>Solo modelos H. La ventana 2 debe estar abierta en el procesador.</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Silencio</translation>
    </message>
    <message>
        <source>Saved user modes</source>
        <translation>Modos de usuario guardados</translation>
    </message>
    <message>
        <source>Save user mode</source>
        <translation>Guardar el modo</translation>
    </message>
    <message>
        <source>Clear user mode</source>
        <translation>Borrar el modo</translation>
    </message>
    <message>
        <source>The user mode is erased. Its content cannot be read, so no backup holds it.</source>
        <translation>El modo de usuario se borra. Su contenido no se puede leer, así que ninguna copia lo guarda.</translation>
    </message>
    <message>
        <source>The processor does not report this setting.</source>
        <translation>El procesador no informa de este ajuste.</translation>
    </message>
    <message>
        <source>The processor took the command, but its list of saved modes did not change. Some models have only eight.</source>
        <translation>El procesador aceptó el comando, pero su lista de modos guardados no cambió. Algunos modelos solo tienen ocho.</translation>
    </message>
    <message>
        <source>A built-in colour mode gives no reading. Any change selects custom colour.</source>
        <translation>Un modo de color integrado no da lectura. Cualquier cambio selecciona el color personalizado.</translation>
    </message>
</context>
<context>
    <name>walldesk::tessera::TesseraDriver</name>
    <message>
        <source>Maintenance</source>
        <translation>Mantenimiento</translation>
    </message>
    <message>
        <source>The cable loop %1 is broken; its panels have no second path</source>
        <translation>El bucle de cable %1 está roto; sus paneles no tienen una segunda vía</translation>
    </message>
    <message>
        <source>A Tessera counts in nits, and does not say what its panels&apos; 100 % is. Set nits instead, or add the panels&apos; maximum to the address, as in ?nits=1500.</source>
        <translation>Un Tessera cuenta en nits y no dice cuál es el 100 % de sus paneles. Fije nits, o añada el máximo de los paneles a la dirección, como en ?nits=1500.</translation>
    </message>
    <message>
        <source>The cable loop %1 is wrongly cabled; check where it returns</source>
        <translation>El bucle de cable %1 está mal cableado; compruebe por dónde vuelve</translation>
    </message>
</context>
<context>
    <name>walldesk::vsp198::VspDriver</name>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Sharpness</source>
        <translation>Nitidez</translation>
    </message>
    <message>
        <source>De-interlace</source>
        <translation>Desentrelazado</translation>
    </message>
    <message>
        <source>Sets red, green and blue alike. It has no reading while they differ.</source>
        <translation>Fija igual rojo, verde y azul. No tiene lectura mientras difieran.</translation>
    </message>
    <message>
        <source>%1 by channel</source>
        <translation>%1 por canal</translation>
    </message>
    <message>
        <source>Size and position</source>
        <translation>Tamaño y posición</translation>
    </message>
    <message>
        <source>The processor refused. It lacks this command or input, or the value is beyond its range.</source>
        <translation>El procesador lo rechazó. No tiene este comando o entrada, o el valor está fuera de su rango.</translation>
    </message>
    <message>
        <source>Current window</source>
        <translation>Ventana actual</translation>
    </message>
    <message>
        <source>This unit</source>
        <translation>Esta unidad</translation>
    </message>
</context>
</TS>
