<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>walldesk::Alarms</name>
    <message>
        <source>Offline: %1</source>
        <translation>离线：%1</translation>
    </message>
</context>
<context>
    <name>walldesk::CabinetsPage</name>
    <message>
        <source>Compare the cabinets</source>
        <translation>比较箱体</translation>
    </message>
    <message>
        <source>Comparing only reads. It marks the cabinets whose configuration differs from their neighbours&apos;.</source>
        <translation>比较只读取数据，并标出配置与相邻箱体不同的箱体。</translation>
    </message>
    <message>
        <source>Open a cabinet file…</source>
        <translation>打开箱体文件…</translation>
    </message>
    <message>
        <source>The demo&apos;s</source>
        <translation>演示文件</translation>
    </message>
    <message>
        <source>The simulated cabinets&apos; own</source>
        <translation>模拟箱体自带的文件</translation>
    </message>
    <message>
        <source>The cabinet&apos;s maker gives an .rcfgx file. Opening it sends nothing.</source>
        <translation>箱体厂家会提供 .rcfgx 文件。打开文件不会发送任何内容。</translation>
    </message>
    <message>
        <source>Send to</source>
        <translation>发送到</translation>
    </message>
    <message>
        <source>The selected cabinet</source>
        <translation>所选箱体</translation>
    </message>
    <message>
        <source>The selected cabinet&apos;s port</source>
        <translation>所选箱体的网口</translation>
    </message>
    <message>
        <source>The whole wall</source>
        <translation>整个屏幕</translation>
    </message>
    <message>
        <source>Then store it</source>
        <translation>随后固化</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>发送…</translation>
    </message>
    <message>
        <source>Send the cabinet file</source>
        <translation>发送箱体文件</translation>
    </message>
    <message>
        <source>Replace the selected cabinet…</source>
        <translation>更换所选箱体…</translation>
    </message>
    <message>
        <source>After swapping it: sends the file, gives it its size and its screen&apos;s levels, and stores that.</source>
        <translation>更换后使用：发送文件，设置其尺寸和所在屏幕的亮度与色彩，并固化。</translation>
    </message>
    <message>
        <source>The simulated wall</source>
        <translation>模拟屏幕</translation>
    </message>
    <message>
        <source>Open a cabinet file</source>
        <translation>打开箱体文件</translation>
    </message>
    <message>
        <source>Cabinet files</source>
        <translation>箱体文件</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>更换%1</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>It is then stored, after which no power cycle brings that back.</source>
        <translation>随后将固化，此后断电重启也无法恢复。</translation>
    </message>
    <message>
        <source>The file was sent and stored.</source>
        <translation>文件已发送并固化。</translation>
    </message>
    <message>
        <source>The file was sent. Until it is stored, a power cycle brings back what the cabinets had.</source>
        <translation>文件已发送。固化之前，断电重启会恢复箱体原有配置。</translation>
    </message>
    <message>
        <source>All %1 cabinets have the configuration of their neighbours.</source>
        <translation>全部 %1 个箱体的配置与相邻箱体一致。</translation>
    </message>
</context>
<context>
    <name>walldesk::Canvas</name>
    <message>
        <source>Layout canvas</source>
        <translation>布局画布</translation>
    </message>
    <message>
        <source>Arrow keys move, with Ctrl resize, with Shift by 16. Space selects the next. Alt turns snapping off.</source>
        <translation>方向键移动；按住 Ctrl 调整大小；按住 Shift 每次 16。空格键选择下一个。Alt 关闭吸附。</translation>
    </message>
</context>
<context>
    <name>walldesk::CardControls</name>
    <message>
        <source>Cannot go black or freeze</source>
        <translation>不能黑屏或冻结</translation>
    </message>
    <message>
        <source>The input has a signal</source>
        <translation>输入有信号</translation>
    </message>
    <message>
        <source>The input has no signal</source>
        <translation>输入无信号</translation>
    </message>
</context>
<context>
    <name>walldesk::CardDetails</name>
    <message>
        <source>History of</source>
        <translation>历史项目</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Whole device</source>
        <translation>整台设备</translation>
    </message>
    <message>
        <source>Since %1: %2</source>
        <translation>自 %1 起：%2</translation>
    </message>
    <message>
        <source>Stop flashing</source>
        <translation>停止闪烁</translation>
    </message>
    <message>
        <source>Flash on the wall</source>
        <translation>在屏上闪烁</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>微调</translation>
    </message>
</context>
<context>
    <name>walldesk::CardTable</name>
    <message>
        <source>Cabinet</source>
        <translation>箱体</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>误码</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
</context>
<context>
    <name>walldesk::ChoiceRow</name>
    <message>
        <source>All choices for %1</source>
        <translation>%1的全部选项</translation>
    </message>
</context>
<context>
    <name>walldesk::Connection</name>
    <message>
        <source>The device is released. Press Connect to take it back.</source>
        <translation>设备已释放。按“连接”重新接管。</translation>
    </message>
    <message>
        <source>Another program keeps taking this device.</source>
        <translation>另一个程序不断占用此设备。</translation>
    </message>
    <message>
        <source>Close it, then press Connect.</source>
        <translation>请将其关闭，然后按“连接”。</translation>
    </message>
</context>
<context>
    <name>walldesk::ConnectionPage</name>
    <message>
        <source>Start from</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>Columns and rows…</source>
        <translation>列数和行数…</translation>
    </message>
    <message>
        <source>What the wall holds</source>
        <translation>屏幕现有布局</translation>
    </message>
    <message>
        <source>A layout file…</source>
        <translation>布局文件…</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>More cabinets, of any size; also another screen.</source>
        <translation>添加任意尺寸的箱体，或另一块屏幕。</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>Draw the cable of</source>
        <translation>绘制走线</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Cabling sheet as PDF…</source>
        <translation>走线图 PDF…</translation>
    </message>
    <message>
        <source>Save the cabling sheet</source>
        <translation>保存走线图</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>PDF 文件</translation>
    </message>
    <message>
        <source>Layout as text…</source>
        <translation>布局文本…</translation>
    </message>
    <message>
        <source>Save the layout</source>
        <translation>保存布局</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>CSV 文件</translation>
    </message>
    <message>
        <source>The simulated wall</source>
        <translation>模拟屏幕</translation>
    </message>
    <message>
        <source>The sender holds no layout. Start from columns and rows, or from a file.</source>
        <translation>发送卡中没有布局。请从列数和行数或从文件开始。</translation>
    </message>
    <message>
        <source>Import a layout</source>
        <translation>导入布局</translation>
    </message>
    <message>
        <source>NovaLCT screen files</source>
        <translation>NovaLCT 显示屏连接文件</translation>
    </message>
    <message>
        <source>A drawing holds at most %1 cabinets.</source>
        <translation>一张图最多容纳 %1 个箱体。</translation>
    </message>
    <message>
        <source>Screen connection</source>
        <translation>显示屏连接</translation>
    </message>
    <message>
        <source>What the wall holds appears here once it has been read.</source>
        <translation>读取后，屏幕现有布局将显示在这里。</translation>
    </message>
    <message>
        <source>Every cabinet is drawn, answers and fits.</source>
        <translation>所有箱体均已绘制、有应答且位置合适。</translation>
    </message>
    <message>
        <source>%1: %2 drawn, %3 answer, load %4 %</source>
        <translation>%1：已绘制 %2，应答 %3，带载 %4 %</translation>
    </message>
    <message numerus="yes">
        <source>The drawing is empty, and the wall holds a layout of %n cabinet(s). To see it, start from what the wall holds.</source>
        <translation>
            <numerusform>图纸为空，而屏体上有包含 %n 个箱体的布局。要查看它，请从屏体现有的布局开始。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>walldesk::ControlSet</name>
    <message>
        <source>&quot;%1&quot; has been removed.</source>
        <translation>“%1”已被移除。</translation>
    </message>
</context>
<context>
    <name>walldesk::ControlSetView</name>
    <message>
        <source>Not stored yet: store to flash</source>
        <translation>尚未固化：固化到闪存</translation>
    </message>
    <message>
        <source>Store to flash</source>
        <translation>固化到闪存</translation>
    </message>
    <message>
        <source>Until then, the cabinets forget the changes when their power goes.</source>
        <translation>固化之前，箱体断电后会丢失这些更改。</translation>
    </message>
    <message>
        <source>Release frees the device for the vendor&apos;s tool. Connect takes it back.</source>
        <translation>“释放”将设备让给厂商软件，“连接”重新接管。</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>信号源</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Colour temperature</source>
        <translation>色温</translation>
    </message>
    <message>
        <source>User modes</source>
        <translation>用户模式</translation>
    </message>
    <message>
        <source>Mosaic layout</source>
        <translation>拼接布局</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translation>监控</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>释放</translation>
    </message>
    <message>
        <source>Group: %1</source>
        <translation>分组：%1</translation>
    </message>
    <message>
        <source>Commands do not reach: %1</source>
        <translation>命令无法送达：%1</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Released for another program. Connect takes it back.</source>
        <translation>已释放给其他程序。按“连接”重新接管。</translation>
    </message>
    <message>
        <source>%1 WallDesk keeps trying.</source>
        <translation>%1 WallDesk 会继续尝试。</translation>
    </message>
    <message>
        <source>signal present</source>
        <translation>有信号</translation>
    </message>
    <message>
        <source>no signal</source>
        <translation>无信号</translation>
    </message>
    <message>
        <source>Screen connection</source>
        <translation>显示屏连接</translation>
    </message>
    <message>
        <source>Cabinet files</source>
        <translation>箱体文件</translation>
    </message>
    <message>
        <source>Turn into trims…</source>
        <translation>转为微调…</translation>
    </message>
    <message>
        <source>Some cabinets are darker than the others. As trims, they stay so at every level.</source>
        <translation>部分箱体比其他箱体暗。转为微调后，任何亮度下都保持这一差异。</translation>
    </message>
</context>
<context>
    <name>walldesk::ControlTable</name>
    <message>
        <source>Approximate: worked out as red, green and blue gains from the wall&apos;s own white.</source>
        <translation>近似值：根据屏体原始色温换算为红、绿、蓝增益。</translation>
    </message>
</context>
<context>
    <name>walldesk::ControlWriter</name>
    <message>
        <source>Its front panel or another program may be overriding it.</source>
        <translation>可能被前面板或其他程序覆盖。</translation>
    </message>
    <message>
        <source>The device took %1 but reads back %2. %3</source>
        <translation>设备接受了 %1，但回读为 %2。%3</translation>
    </message>
</context>
<context>
    <name>walldesk::CueEditor</name>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
</context>
<context>
    <name>walldesk::CueHeader</name>
    <message>
        <source>on</source>
        <translation>已生效</translation>
    </message>
    <message>
        <source>next</source>
        <translation>下一个</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>已改动</translation>
    </message>
</context>
<context>
    <name>walldesk::CueList</name>
    <message>
        <source>GO came twice in a moment, and counts once.</source>
        <translation>GO 在瞬间触发了两次，只算一次。</translation>
    </message>
    <message>
        <source>There is no next scene. Recall one by its name.</source>
        <translation>没有下一个场景。请按名称调用。</translation>
    </message>
</context>
<context>
    <name>walldesk::CueModel</name>
    <message>
        <source>Fade</source>
        <translation>渐变</translation>
    </message>
    <message>
        <source>A group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另 %1 项</translation>
    </message>
</context>
<context>
    <name>walldesk::CueNameEditor</name>
    <message>
        <source>Name, colour and fade</source>
        <translation>名称、颜色和渐变</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>渐变</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Brightness and colour fade; the rest switches at once.</source>
        <translation>亮度和颜色渐变；其余立即切换。</translation>
    </message>
</context>
<context>
    <name>walldesk::CueTable</name>
    <message>
        <source>Cue list</source>
        <translation>场景列表</translation>
    </message>
    <message>
        <source>A scene sets chosen controls of chosen screens with one press.</source>
        <translation>场景可一键设置所选屏幕的所选控制项。</translation>
    </message>
    <message>
        <source>Set the screens as you want them, then press New scene.</source>
        <translation>先调好各屏幕，再按“新建场景”。</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>移动%1</translation>
    </message>
</context>
<context>
    <name>walldesk::CueValuesEditor</name>
    <message>
        <source>An empty field is left to a group, or alone. Esc takes these edits back.</source>
        <translation>留空则沿用分组的值或保持不变。Esc 撤销这些修改。</translation>
    </message>
    <message>
        <source>From the wall</source>
        <translation>取自屏幕</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Correct the scene &quot;%1&quot;. %2</source>
        <translation>请更正场景“%1”。%2</translation>
    </message>
</context>
<context>
    <name>walldesk::Demo</name>
    <message>
        <source>Pull the DVI cable</source>
        <translation>拔掉 DVI 线</translation>
    </message>
    <message>
        <source>Overheat a cabinet</source>
        <translation>使一个箱体过热</translation>
    </message>
    <message>
        <source>Cut a chain</source>
        <translation>切断一条级联链</translation>
    </message>
    <message>
        <source>Stop a fan</source>
        <translation>停止一个风扇</translation>
    </message>
    <message>
        <source>Spoil a data cable</source>
        <translation>损坏一根数据线</translation>
    </message>
    <message>
        <source>Unplug cabinets</source>
        <translation>断开部分箱体</translation>
    </message>
    <message>
        <source>Drop the link</source>
        <translation>中断连接</translation>
    </message>
    <message>
        <source>Cut a chain that has a backup line</source>
        <translation>切断一条有备份线路的级联链</translation>
    </message>
    <message>
        <source>Power-cycle the wall</source>
        <translation>屏体断电重启</translation>
    </message>
    <message>
        <source>Power-cycle one cabinet</source>
        <translation>单个箱体断电重启</translation>
    </message>
    <message>
        <source>Swap in a spare cabinet</source>
        <translation>换上备用箱体</translation>
    </message>
    <message>
        <source>Break a cable loop</source>
        <translation>断开线缆环路</translation>
    </message>
</context>
<context>
    <name>walldesk::Device</name>
    <message>
        <source>This %1 has no &quot;%2&quot;. `walldeskctl describe` lists what it has.</source>
        <translation>此 %1 没有“%2”。`walldeskctl describe` 可列出它具有的控制项。</translation>
    </message>
    <message>
        <source>%1 cannot be aimed at a %2.</source>
        <translation>%1 不能指定到 %2。</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation>%1 为只读。</translation>
    </message>
    <message>
        <source>The device is not connected yet.</source>
        <translation>设备尚未连接。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not have the same number on every screen. Set each screen by itself.</source>
        <translation>“%1”在各屏幕上的编号不同。请分别设置每个屏幕。</translation>
    </message>
    <message>
        <source>WallDesk cannot set up the cabinets of this device. Use the vendor&apos;s tool.</source>
        <translation>WallDesk 无法配置此设备的箱体。请使用厂商工具。</translation>
    </message>
</context>
<context>
    <name>walldesk::DeviceDialog</name>
    <message>
        <source>Add a device</source>
        <translation>添加设备</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>编辑 %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Such as &quot;Stage left&quot;</source>
        <translation>例如“舞台左侧”</translation>
    </message>
    <message>
        <source>IP address or host name</source>
        <translation>IP 地址或主机名</translation>
    </message>
    <message>
        <source>No port found: plug the adapter in, or type its name</source>
        <translation>未找到串口：请插入适配器或输入其名称</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Make</source>
        <translation>品牌</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>连接方式</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>主机</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>White of the wall</source>
        <translation>屏体原始色温</translation>
    </message>
    <message>
        <source>The colour temperature that the wall shows with all three gains full.</source>
        <translation>三色增益均为最大时显示屏的色温。</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Test the connection</source>
        <translation>测试连接</translation>
    </message>
    <message>
        <source>It answers.</source>
        <translation>设备有应答。</translation>
    </message>
    <message>
        <source>The link is open. This protocol has no harmless question, so the first command will tell.</source>
        <translation>连接已打开。此协议没有无害的查询，需由第一条命令来确认。</translation>
    </message>
    <message>
        <source>Asking the device, with reads only…</source>
        <translation>正在查询设备（仅读取）…</translation>
    </message>
    <message>
        <source>While the schedule is armed</source>
        <translation>日程启用期间</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>始终</translation>
    </message>
    <message>
        <source>Only for the master, blackout, freeze and ceilings</source>
        <translation>仅用于总亮度、黑屏、冻结和亮度上限</translation>
    </message>
    <message>
        <source>When WallDesk puts back what restarts or is changed elsewhere.</source>
        <translation>WallDesk 何时恢复因重启或在别处更改的值。</translation>
    </message>
    <message>
        <source>Keep its values</source>
        <translation>保持其数值</translation>
    </message>
</context>
<context>
    <name>walldesk::DeviceList</name>
    <message>
        <source>Devices and pages</source>
        <translation>设备和页面</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>日程</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>健康状况</translation>
    </message>
</context>
<context>
    <name>walldesk::DeviceOutput</name>
    <message>
        <source>Cannot go black, so it dims to its lowest step.</source>
        <translation>无法黑屏，因此调至最低亮度。</translation>
    </message>
    <message>
        <source>Cannot freeze, so its picture keeps moving.</source>
        <translation>无法冻结，画面仍在播放。</translation>
    </message>
    <message>
        <source>The unit has changed: another one answers at this address. Its levels are taken as they are found, under the master, blackout and ceiling.</source>
        <translation>设备已更换：此地址上应答的是另一台。其亮度按现状采用，仍受总亮度、黑屏和上限约束。</translation>
    </message>
    <message>
        <source>A brightness of %1 is above this wall&apos;s ceiling of %2 %. Raise the ceiling first.</source>
        <translation>亮度 %1 高于此屏的上限 %2 %。请先提高上限。</translation>
    </message>
</context>
<context>
    <name>walldesk::DmxInput</name>
    <message>
        <source>%1 needs an IPv4 address.</source>
        <translation>%1 需要 IPv4 地址。</translation>
    </message>
    <message>
        <source>Cannot receive the multicast of universe %1 on %2. Patch fewer universes, or have the lighting desk send to this computer&apos;s address.</source>
        <translation>无法在 %2 上接收域 %1 的组播。请减少配接的域，或让灯光控台发送到本机地址。</translation>
    </message>
    <message>
        <source>Universe %1 has stopped; the last look stays. Check the lighting desk and its network.</source>
        <translation>域 %1 已中断；保持最后的画面。请检查灯光控台及其网络。</translation>
    </message>
    <message>
        <source>Universe %1 has too many sources, so %2 is ignored.</source>
        <translation>域 %1 的来源过多，已忽略 %2。</translation>
    </message>
    <message>
        <source>Universe %1: a frame from %2 was dropped, because its sequence number is behind that of the frame before. Unless the sender has just restarted, check the network.</source>
        <translation>域 %1：来自 %2 的一帧已丢弃，因为其序号落后于前一帧。除非发送方刚刚重启，否则请检查网络。</translation>
    </message>
    <message>
        <source>Universe %1: frames from %2 are dropped, because they are marked as a preview. Switch the sender to live output if they should act.</source>
        <translation>域 %1：来自 %2 的帧被标记为预览，因此已丢弃。若要使其生效，请将发送方切换为实时输出。</translation>
    </message>
</context>
<context>
    <name>walldesk::DmxPatchDialog</name>
    <message>
        <source>%1 takes a whole number.</source>
        <translation>%1 必须是整数。</translation>
    </message>
    <message>
        <source>Black from 128, and live below.</source>
        <translation>128 及以上为黑屏，以下为正常显示。</translation>
    </message>
    <message>
        <source>On from 128, and off below.</source>
        <translation>128 及以上为开，以下为关。</translation>
    </message>
    <message>
        <source>Fires each time that the channel rises to 128 or more.</source>
        <translation>通道每次升至 128 或以上时触发。</translation>
    </message>
    <message>
        <source>0 to 255 gives %1 to %2.</source>
        <translation>0 到 255 对应 %1 到 %2。</translation>
    </message>
    <message>
        <source>1 is the first, 2 the second, and so on; 0 is none. It acts when the channel changes.</source>
        <translation>1 为第一项，2 为第二项，依此类推；0 为无。通道变化时生效。</translation>
    </message>
    <message>
        <source>DMX patch</source>
        <translation>DMX 配接</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>作用于</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>控制项</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>对应值</translation>
    </message>
    <message>
        <source>From</source>
        <translation>来自</translation>
    </message>
    <message>
        <source>No channel is patched. Add one.</source>
        <translation>尚未配接通道。请添加一个。</translation>
    </message>
    <message>
        <source>Universe</source>
        <translation>域</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>The universe is the number on the wire: Art-Net counts from 0, and sACN from 1.</source>
        <translation>域即线路上传输的编号：Art-Net 从 0 起，sACN 从 1 起。</translation>
    </message>
    <message>
        <source>Art-Net and sACN are off, so no level arrives. Switch one on under Show &gt; Remote control.</source>
        <translation>Art-Net 和 sACN 均已关闭，收不到数值。请在“演出 &gt; 远程控制”中开启其一。</translation>
    </message>
    <message>
        <source>Add a channel</source>
        <translation>添加通道</translation>
    </message>
    <message>
        <source>The whole show</source>
        <translation>整场演出</translation>
    </message>
    <message>
        <source>A patch holds at most %1 channels.</source>
        <translation>配接最多包含 %1 个通道。</translation>
    </message>
    <message>
        <source>No stream</source>
        <translation>无数据流</translation>
    </message>
</context>
<context>
    <name>walldesk::DrawingCanvas</name>
    <message>
        <source>Drawing</source>
        <translation>连接图</translation>
    </message>
    <message>
        <source>Arrow keys go from cabinet to cabinet; with Shift they draw the cable or select more, and with Alt they move by a pixel. Space gives a cabinet the cable, and Delete takes it away. Plus and minus zoom, and 0 shows all.</source>
        <translation>方向键在箱体间移动；按住 Shift 可绘制走线或多选，按住 Alt 可移动一个像素。空格键为箱体连线，Delete 键取消连线。加号和减号缩放，0 显示全部。</translation>
    </message>
    <message>
        <source>From the front: %1 × %2 at %3, %4</source>
        <translation>正面视图：%1 × %2，位于 %3, %4</translation>
    </message>
</context>
<context>
    <name>walldesk::Driver</name>
    <message>
        <source>This device holds no cabinet layout.</source>
        <translation>此设备未保存箱体布局。</translation>
    </message>
</context>
<context>
    <name>walldesk::Editor</name>
    <message>
        <source>done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>无值</translation>
    </message>
    <message>
        <source>This is the screen&apos;s own level. The show bar holds the wall at %1.</source>
        <translation>这是显示屏自身的亮度。演出栏将其保持在 %1。</translation>
    </message>
    <message>
        <source>own level</source>
        <translation>自身亮度</translation>
    </message>
    <message>
        <source>draft</source>
        <translation>草稿</translation>
    </message>
    <message>
        <source>It is %1 now.</source>
        <translation>当前为 %1。</translation>
    </message>
    <message>
        <source>%1 was not sent, because its page changed meanwhile. Set it again.</source>
        <translation>%1 未发送，因为其页面已发生变化。请重新设置。</translation>
    </message>
    <message>
        <source>This level returns when the ceiling rises.</source>
        <translation>上限提高后将恢复此亮度。</translation>
    </message>
</context>
<context>
    <name>walldesk::FieldEditor</name>
    <message>
        <source>Set</source>
        <translation>设定</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>设定%1</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Put back…</source>
        <translation>还原…</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>导出 %1</translation>
    </message>
    <message>
        <source>The device has not given a valid value, so there is nothing to export.</source>
        <translation>设备未提供有效值，因此没有可导出的内容。</translation>
    </message>
    <message>
        <source>Put back %1</source>
        <translation>还原%1</translation>
    </message>
    <message>
        <source>WallDesk has not replaced them on this device, so there is no earlier copy.</source>
        <translation>WallDesk 未在此设备上替换过它们，因此没有早先的副本。</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>还原</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>副本</translation>
    </message>
    <message>
        <source>%1 (before the first change)</source>
        <translation>%1（首次更改之前）</translation>
    </message>
    <message>
        <source>A copy was kept before each change. Choose the one to return to.</source>
        <translation>每次更改前都保留了副本。请选择要还原的副本。</translation>
    </message>
    <message>
        <source>Set sends it, and Esc drops it.</source>
        <translation>按“设定”发送，按 Esc 放弃。</translation>
    </message>
</context>
<context>
    <name>walldesk::FindDialog</name>
    <message>
        <source>Find devices</source>
        <translation>查找设备</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>找到的设备</translation>
    </message>
    <message>
        <source>Search the network</source>
        <translation>搜索网络</translation>
    </message>
    <message>
        <source>Probe the serial ports</source>
        <translation>探测串口</translation>
    </message>
    <message>
        <source>The network search finds NovaStar controllers. The probe sends each make&apos;s reads to every free serial port, so unplug other serial equipment first.</source>
        <translation>网络搜索可找到 NovaStar 控制器。探测会向每个空闲串口发送各品牌的读取命令，请先拔下其他串口设备。</translation>
    </message>
    <message>
        <source>Search first, then select a device.</source>
        <translation>请先搜索，再选择设备。</translation>
    </message>
    <message>
        <source>Nothing answered. Check power and cables, close the vendor&apos;s tool, or add the device by its address.</source>
        <translation>没有设备应答。请检查电源和线缆、关闭厂商软件，或通过地址添加设备。</translation>
    </message>
</context>
<context>
    <name>walldesk::GeometryEditor</name>
    <message>
        <source>Mode to edit</source>
        <translation>要编辑的模式</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>放弃更改</translation>
    </message>
    <message>
        <source>source %1 × %2
from %3, %4</source>
        <translation>信号源 %1 × %2
起点 %3, %4</translation>
    </message>
    <message>
        <source>%1 (on air)</source>
        <translation>%1（播出中）</translation>
    </message>
    <message>
        <source>The draft breaks a limit, so it cannot be applied.</source>
        <translation>草稿超出限制，无法应用。</translation>
    </message>
    <message>
        <source>Draft. Applying it puts %1 on air.</source>
        <translation>草稿。应用后将播出%1。</translation>
    </message>
    <message>
        <source>Draft. Nothing is sent until you apply it.</source>
        <translation>草稿。应用之前不会发送任何内容。</translation>
    </message>
    <message>
        <source>Apply the layout</source>
        <translation>应用布局</translation>
    </message>
    <message>
        <source>The processor writes only to the mode on air, so the wall will change to %1.</source>
        <translation>处理器只能写入正在播出的模式，因此显示屏将切换到%1。</translation>
    </message>
    <message>
        <source>%1 is first set to %2, which the wall will show.</source>
        <translation>将先把%1设为%2，显示屏上可以看到。</translation>
    </message>
    <message>
        <source>Read the layout</source>
        <translation>读取布局</translation>
    </message>
</context>
<context>
    <name>walldesk::GridEditor</name>
    <message>
        <source>Width of column %1</source>
        <translation>第 %1 列宽度</translation>
    </message>
    <message>
        <source>Height of row %1</source>
        <translation>第 %1 行高度</translation>
    </message>
    <message>
        <source>No layout is known for this mode: the processor tells it only for the mode on air. Pick one to begin.</source>
        <translation>此模式的布局未知：处理器只报告正在播出的模式。请选择一种布局开始。</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>整屏</translation>
    </message>
    <message>
        <source>Outputs in a grid: pick its shape, then give the sizes. Fast mosaic 2 places each one freely.</source>
        <translation>输出按网格排列：先选形状，再填尺寸。快速拼接 2 可自由摆放各输出。</translation>
    </message>
</context>
<context>
    <name>walldesk::HealthMonitor</name>
    <message>
        <source>Alarm. %1</source>
        <translation>告警。%1</translation>
    </message>
    <message>
        <source>Alarm over. %1</source>
        <translation>告警解除。%1</translation>
    </message>
    <message>
        <source>The levels are saved again.</source>
        <translation>亮度值已恢复保存。</translation>
    </message>
</context>
<context>
    <name>walldesk::HealthPage</name>
    <message>
        <source>Copy as text</source>
        <translation>复制为文本</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>全屏</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>On the second monitor, where there is one.</source>
        <translation>如有第二台显示器，则显示在其上。</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>健康状况</translation>
    </message>
    <message>
        <source>There are no screens yet. Add a device in Setup mode.</source>
        <translation>还没有屏幕。请在设置模式下添加设备。</translation>
    </message>
    <message>
        <source>A click shows the cabinet on its map. A dash means that the device does not tell. Arrows give the degrees of the last ten minutes.</source>
        <translation>单击可在地图上显示该箱体。短横线表示设备不提供此项。箭头表示最近十分钟的温度变化。</translation>
    </message>
    <message>
        <source>The venue&apos;s health is on the clipboard.</source>
        <translation>场馆健康状况已复制到剪贴板。</translation>
    </message>
    <message>
        <source>Save a report…</source>
        <translation>保存报告…</translation>
    </message>
</context>
<context>
    <name>walldesk::HealthWindow</name>
    <message>
        <source>Health</source>
        <translation>健康状况</translation>
    </message>
</context>
<context>
    <name>walldesk::HeatCeilings</name>
    <message>
        <source>It is too hot, so its ceiling is %1 %.</source>
        <translation>温度过高，亮度上限为 %1 %。</translation>
    </message>
    <message>
        <source>It has cooled down, so heat no longer limits its brightness.</source>
        <translation>已降温，亮度不再因过热受限。</translation>
    </message>
</context>
<context>
    <name>walldesk::HttpLink</name>
    <message>
        <source>No web interface answers at %1: %2. Check the controller&apos;s address and the network.</source>
        <translation>%1 上没有 Web 接口应答：%2。请检查控制器地址和网络。</translation>
    </message>
    <message>
        <source>The device asks for a login. Name the user in its address, as in ?user=admin.</source>
        <translation>设备要求登录。请在其地址中写明用户，如 ?user=admin。</translation>
    </message>
    <message>
        <source>The device asks for the password of &quot;%1&quot;. Enter it in the window, or give it with --password-file or in WALLDESK_PASSWORD.</source>
        <translation>设备要求 &quot;%1&quot; 的密码。请在窗口中输入，或通过 --password-file 或 WALLDESK_PASSWORD 提供。</translation>
    </message>
    <message>
        <source>The device refused the password of &quot;%1&quot;. Check the user and the password.</source>
        <translation>设备拒绝了 &quot;%1&quot; 的密码。请检查用户和密码。</translation>
    </message>
    <message>
        <source>The device&apos;s certificate is not trusted, so nothing was sent.</source>
        <translation>设备的证书不受信任，因此未发送任何内容。</translation>
    </message>
    <message>
        <source>The device&apos;s certificate is not the one that you accepted, so nothing was sent. Another device may have its address.</source>
        <translation>设备的证书不是您接受过的那个，因此未发送任何内容。其地址可能被另一台设备占用。</translation>
    </message>
    <message>
        <source>If it is the right one, accept it in the window, or with --trust %1</source>
        <translation>若证书无误，请在窗口中接受，或使用 --trust %1</translation>
    </message>
</context>
<context>
    <name>walldesk::HttpServer</name>
    <message>
        <source>Beyond this computer, HTTP needs a token; a token has at least %1 characters.</source>
        <translation>在本机之外使用 HTTP 需要令牌，令牌至少 %1 个字符。</translation>
    </message>
    <message>
        <source>A token is one word of ASCII letters, digits and signs other than %.</source>
        <translation>令牌是由 ASCII 字母、数字和除 % 以外的符号组成的一个词。</translation>
    </message>
</context>
<context>
    <name>walldesk::Jobs</name>
    <message>
        <source>The earlier settings are kept in %1</source>
        <translation>先前的设置保存在 %1</translation>
    </message>
    <message>
        <source>The earlier layout is kept in %1</source>
        <translation>原布局保存在 %1</translation>
    </message>
    <message>
        <source>The master, blackout or freeze came on before this had ended, so do it again.</source>
        <translation>操作结束前启用了总亮度、黑屏或冻结，请重新操作。</translation>
    </message>
    <message>
        <source>It was stopped, because the master, blackout or freeze came on.</source>
        <translation>因启用了总亮度、黑屏或冻结，操作已停止。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is being written to. Wait until that has ended.</source>
        <translation>正在写入“%1”。请等待写入结束。</translation>
    </message>
    <message>
        <source>WallDesk first finishes writing to &quot;%1&quot;. Keep its power on.</source>
        <translation>WallDesk 将先完成对“%1”的写入。请勿断电。</translation>
    </message>
    <message>
        <source>Writing to &quot;%1&quot; has failed.</source>
        <translation>写入“%1”失败。</translation>
    </message>
</context>
<context>
    <name>walldesk::LayoutDialog</name>
    <message>
        <source>Lay out the map of %1</source>
        <translation>排布 %1 的箱体图</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Read it from the device</source>
        <translation>从设备读取</translation>
    </message>
    <message>
        <source>Import a NovaLCT file…</source>
        <translation>导入 NovaLCT 文件…</translation>
    </message>
    <message>
        <source>Import a layout</source>
        <translation>导入布局</translation>
    </message>
    <message>
        <source>NovaLCT screen files</source>
        <translation>NovaLCT 显示屏连接文件</translation>
    </message>
    <message>
        <source>One row for each port</source>
        <translation>每个网口一行</translation>
    </message>
    <message>
        <source>Drag a cabinet, or move it with Shift and the arrow keys. Two cabinets in one place swap. Only the map changes, never the wall.</source>
        <translation>拖动箱体，或用 Shift 加方向键移动。同一位置的两个箱体会互换。只改变箱体图，不改变显示屏。</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>左上</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>右上</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>左下</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>右下</translation>
    </message>
    <message>
        <source>Along rows</source>
        <translation>沿行</translation>
    </message>
    <message>
        <source>Along columns</source>
        <translation>沿列</translation>
    </message>
    <message>
        <source>Turns round at each end</source>
        <translation>每到末端折返</translation>
    </message>
    <message>
        <source>Each port begins a new line</source>
        <translation>每个网口另起一行</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列数</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>Cable enters</source>
        <translation>进线位置</translation>
    </message>
    <message>
        <source>Cable runs</source>
        <translation>走线方向</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>排布</translation>
    </message>
</context>
<context>
    <name>walldesk::LayoutSender</name>
    <message>
        <source>Put back…</source>
        <translation>还原…</translation>
    </message>
    <message>
        <source>Store…</source>
        <translation>固化…</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>发送…</translation>
    </message>
    <message>
        <source>Send the layout</source>
        <translation>发送布局</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>The picture is scrambled while it is sent. A copy of the present layout is kept first.</source>
        <translation>发送期间画面会错乱。发送前会先保存当前布局的副本。</translation>
    </message>
    <message>
        <source>Store the layout</source>
        <translation>固化布局</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>固化</translation>
    </message>
    <message>
        <source>The drawing differs from the wall, and is not what is stored. Send it first if it should be.</source>
        <translation>连接图与屏幕不一致，固化的不是连接图。如需固化它，请先发送。</translation>
    </message>
    <message>
        <source>Put the earlier layout back</source>
        <translation>恢复原布局</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>还原</translation>
    </message>
    <message>
        <source>Working with the wall…</source>
        <translation>正在与屏幕通信…</translation>
    </message>
    <message>
        <source>Sent and read back. Until it is stored, a power cycle brings the old layout back.</source>
        <translation>已发送并回读。固化之前，断电重启会恢复原布局。</translation>
    </message>
    <message>
        <source>The wall has this layout.</source>
        <translation>屏幕已使用此布局。</translation>
    </message>
    <message>
        <source>Draft. Nothing is written until you send it.</source>
        <translation>草稿。发送之前不会写入任何内容。</translation>
    </message>
    <message>
        <source>Store it in spite of that</source>
        <translation>仍然固化</translation>
    </message>
    <message>
        <source>The wall does not hold the layout that was last sent. It may have lost power since.</source>
        <translation>屏体上不是最后发送的布局。此后它可能断过电。</translation>
    </message>
    <message>
        <source>The drawing stays as it is.</source>
        <translation>图纸保持不变。</translation>
    </message>
    <message>
        <source>The last send broke off. Send the layout again.</source>
        <translation>上次发送中断了。请重新发送布局。</translation>
    </message>
</context>
<context>
    <name>walldesk::LightFollower</name>
    <message>
        <source>The light sensor gives no reading, so the fall-back level is used.</source>
        <translation>光探头无读数，改用备用亮度。</translation>
    </message>
    <message>
        <source>The brightness does not follow the light sensor. %1</source>
        <translation>亮度未跟随光传感器。%1</translation>
    </message>
</context>
<context>
    <name>walldesk::LinkPage</name>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>For</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>It has one input, and does not tell of it.</source>
        <translation>它只有一个输入，且不报告其状态。</translation>
    </message>
    <message>
        <source>Drop-outs</source>
        <translation>掉线</translation>
    </message>
    <message>
        <source>The link has not dropped since this project was opened.</source>
        <translation>自打开此项目以来连接未曾中断。</translation>
    </message>
    <message>
        <source>The link over time</source>
        <translation>连接历史</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>未应答</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>This protocol does not tell which inputs have a signal.</source>
        <translation>此协议不报告哪些输入有信号。</translation>
    </message>
</context>
<context>
    <name>walldesk::LogPanel</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>活动</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>告警</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>告警</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>通信</translation>
    </message>
    <message>
        <source>Double-click an alarm to see it on the map.</source>
        <translation>双击告警可在箱体图上查看。</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>全部确认</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>确认</translation>
    </message>
    <message>
        <source>Alarm log…</source>
        <translation>告警日志…</translation>
    </message>
    <message>
        <source>%1 (acknowledged)</source>
        <translation>%1（已确认）</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>尚无活动。</translation>
    </message>
    <message>
        <source>No alarm stands. Past ones are in the alarm log.</source>
        <translation>当前没有告警。以往的告警见告警日志。</translation>
    </message>
</context>
<context>
    <name>walldesk::MainMenus</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Open recent</source>
        <translation>最近打开</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>试用演示</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>设备(&amp;D)</translation>
    </message>
    <message>
        <source>Add a device…</source>
        <translation>添加设备…</translation>
    </message>
    <message>
        <source>Find devices…</source>
        <translation>查找设备…</translation>
    </message>
    <message>
        <source>New screen…</source>
        <translation>新建屏幕…</translation>
    </message>
    <message>
        <source>New group…</source>
        <translation>新建分组…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>移除…</translation>
    </message>
    <message>
        <source>Alarm settings…</source>
        <translation>告警设置…</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>演出(&amp;S)</translation>
    </message>
    <message>
        <source>GO</source>
        <translation>GO</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>撤销：%1</translation>
    </message>
    <message>
        <source>Operate mode</source>
        <translation>操作模式</translation>
    </message>
    <message>
        <source>Setup mode</source>
        <translation>设置模式</translation>
    </message>
    <message>
        <source>PIN for Setup mode…</source>
        <translation>设置模式的 PIN 码…</translation>
    </message>
    <message>
        <source>Remote control…</source>
        <translation>远程控制…</translation>
    </message>
    <message>
        <source>DMX patch…</source>
        <translation>DMX 配接…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>全屏</translation>
    </message>
    <message>
        <source>Health on its own screen</source>
        <translation>全屏显示健康状况</translation>
    </message>
    <message>
        <source>Fit all cards on the Overview</source>
        <translation>在总览中一页显示所有卡片</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>深色主题</translation>
    </message>
    <message>
        <source>Light theme</source>
        <translation>浅色主题</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1（机器翻译）</translation>
    </message>
    <message>
        <source>The language changes when WallDesk is started again.</source>
        <translation>语言将在重新启动 WallDesk 后更改。</translation>
    </message>
    <message>
        <source>De&amp;mo faults</source>
        <translation>演示故障(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Save a support bundle…</source>
        <translation>保存支持包…</translation>
    </message>
    <message>
        <source>Save a support bundle</source>
        <translation>保存支持包</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>文本文件</translation>
    </message>
    <message>
        <source>About WallDesk</source>
        <translation>关于 WallDesk</translation>
    </message>
    <message>
        <source>A control panel for LED video walls, under the MIT licence. It is checked against the vendors&apos; documents and simulators, and not yet against hardware. Its translations are machine-made.</source>
        <translation>LED 显示屏控制台，采用 MIT 许可证。已对照厂商文档和模拟器验证，尚未经过实际硬件验证。译文为机器翻译。</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>关于 Qt</translation>
    </message>
</context>
<context>
    <name>walldesk::MainWindow</name>
    <message>
        <source>PIN</source>
        <translation>PIN 码</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Setup mode</source>
        <translation>设置模式</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>That is not the PIN.</source>
        <translation>PIN 码不正确。</translation>
    </message>
    <message>
        <source>PIN for Setup mode</source>
        <translation>设置模式的 PIN 码</translation>
    </message>
    <message>
        <source>It guards against accidents when leaving Operate mode. Leave it empty for none.</source>
        <translation>用于防止误退出操作模式。留空表示不设置。</translation>
    </message>
    <message>
        <source>Operate mode</source>
        <translation>操作模式</translation>
    </message>
    <message>
        <source>Operate mode keeps this project open. Press Setup, then open &quot;%1&quot; again.</source>
        <translation>操作模式下此项目保持打开。请按“设置”，然后重新打开“%1”。</translation>
    </message>
</context>
<context>
    <name>walldesk::MasterFade</name>
    <message>
        <source>A newer command took over.</source>
        <translation>已由更新的命令接管。</translation>
    </message>
</context>
<context>
    <name>walldesk::MasterSection</name>
    <message>
        <source>%1 is a setting of the device, not of a screen.</source>
        <translation>%1 是设备的设置，而非屏幕的设置。</translation>
    </message>
    <message>
        <source>The device has been removed.</source>
        <translation>设备已被移除。</translation>
    </message>
    <message>
        <source>The blackout stays: DMX does not end one that a person began.</source>
        <translation>黑屏保持：DMX 不会结束由人发起的黑屏。</translation>
    </message>
    <message>
        <source>The master, blackout or freeze is acting on this wall, so it does not show its own levels. Set the master to 100 % and end blackout and freeze first.</source>
        <translation>总亮度、黑屏或冻结正作用于此屏体，因此它显示的不是自身的亮度。请先将总亮度设为 100 %，并结束黑屏和冻结。</translation>
    </message>
    <message>
        <source>A ceiling holds this wall below its level, so it does not show that. Lower its brightness to the ceiling, or raise the ceiling, first.</source>
        <translation>上限使此屏低于其设定亮度。请先将亮度降至上限，或提高上限。</translation>
    </message>
</context>
<context>
    <name>walldesk::MasterStrip</name>
    <message>
        <source>BLACKOUT</source>
        <translation>黑屏</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>总亮度</translation>
    </message>
    <message>
        <source>Scales every screen&apos;s own level. 100 % gives back the levels that were set.</source>
        <translation>按比例调整每块屏自身的亮度。100 % 即恢复原先设定的亮度。</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>on</source>
        <translation>已生效</translation>
    </message>
</context>
<context>
    <name>walldesk::MessageLine</name>
    <message>
        <source>blackout</source>
        <translation>黑屏</translation>
    </message>
    <message>
        <source>freeze</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>master at %1 %</source>
        <translation>总亮度 %1 %</translation>
    </message>
    <message>
        <source>own values that a wall is still owed</source>
        <translation>尚待归还给屏体的自身数值</translation>
    </message>
    <message>
        <source>From the last run: %1. Not every wall is known to show that, and nothing is sent until you choose.</source>
        <translation>来自上次运行：%1。并非每块屏体都确认如此显示；在您选择之前不会发送任何内容。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Sends the hold to every wall again.</source>
        <translation>将保持状态重新发送到每块屏体。</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Ends the hold. Walls that no longer show it stay as they are; the others get their own values back.</source>
        <translation>结束保持状态。已不再显示该状态的屏体保持不变，其余屏体恢复各自的数值。</translation>
    </message>
    <message>
        <source>This project wants to post its alarms to %1. Nothing is sent until you allow it.</source>
        <translation>此项目希望将告警发送到 %1。未经您允许不会发送任何内容。</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>允许</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>walldesk::MonitoringPage</name>
    <message>
        <source>Colour the map by</source>
        <translation>箱体图着色依据</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Cables</source>
        <translation>走线</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>布局</translation>
    </message>
    <message>
        <source>Lay out the map…</source>
        <translation>排布箱体图…</translation>
    </message>
    <message>
        <source>Forget missing cabinets…</source>
        <translation>忽略缺失的箱体…</translation>
    </message>
    <message>
        <source>The cabinets that answer now are taken for the whole wall. Missing ones no longer raise an alarm.</source>
        <translation>当前有应答的箱体将被视为整块屏。缺失的箱体不再触发告警。</translation>
    </message>
    <message>
        <source>Forget them</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Health report as PDF…</source>
        <translation>健康报告（PDF）…</translation>
    </message>
    <message>
        <source>History as CSV…</source>
        <translation>历史数据（CSV）…</translation>
    </message>
    <message>
        <source>Cabinets</source>
        <translation>箱体</translation>
    </message>
    <message>
        <source>Table or details</source>
        <translation>表格或详情</translation>
    </message>
    <message>
        <source>Details and history</source>
        <translation>详情和历史</translation>
    </message>
    <message>
        <source>Export the history</source>
        <translation>导出历史数据</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>CSV 文件</translation>
    </message>
    <message>
        <source>No cabinet has answered yet. Check the wall&apos;s power and its data cables.</source>
        <translation>尚无箱体应答。请检查屏体电源和数据线。</translation>
    </message>
</context>
<context>
    <name>walldesk::MosaicPage</name>
    <message>
        <source>Kinds of layout</source>
        <translation>布局类型</translation>
    </message>
    <message>
        <source>Fast mosaic 2</source>
        <translation>快速拼接 2</translation>
    </message>
    <message>
        <source>Picture in picture</source>
        <translation>画中画</translation>
    </message>
</context>
<context>
    <name>walldesk::NumberBox</name>
    <message>
        <source>%1 takes a number from %2 to %3.</source>
        <translation>%1 应为 %2 到 %3 之间的数字。</translation>
    </message>
</context>
<context>
    <name>walldesk::OscServer</name>
    <message>
        <source>Beyond this computer, OSC needs a list of the senders that may use it.</source>
        <translation>在本机之外使用 OSC 需要允许的发送方列表。</translation>
    </message>
    <message>
        <source>A packet is not OSC.</source>
        <translation>收到的数据包不是 OSC。</translation>
    </message>
    <message>
        <source>More than %1 messages a second; some were dropped.</source>
        <translation>每秒消息超过 %1 条，部分已丢弃。</translation>
    </message>
    <message>
        <source>%1 names no device, screen, group or command.</source>
        <translation>%1 未指向任何设备、屏幕、分组或命令。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would share the path %2 with another name, so its path is %3.</source>
        <translation>“%1”会与另一个名称共用路径 %2，因此它的路径是 %3。</translation>
    </message>
</context>
<context>
    <name>walldesk::PartPicker</name>
    <message>
        <source>Aim at</source>
        <translation>作用于</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>仅%1</translation>
    </message>
</context>
<context>
    <name>walldesk::PatchPlayer</name>
    <message>
        <source>%1 The channel does nothing until the patch is mended.</source>
        <translation>%1 修正配接之前，该通道不起作用。</translation>
    </message>
    <message>
        <source>Channel %1: %2</source>
        <translation>通道 %1：%2</translation>
    </message>
    <message>
        <source>Another source has taken over, which recalls nothing. Move the channel to 0 and back to fire its cue.</source>
        <translation>另一个信号源已接管，这不会调用任何内容。将通道推到 0 再推回即可触发其指令。</translation>
    </message>
</context>
<context>
    <name>walldesk::PeriodList</name>
    <message>
        <source>Period</source>
        <translation>时间段</translation>
    </message>
    <message>
        <source>1 hour</source>
        <translation>1 小时</translation>
    </message>
    <message>
        <source>24 hours</source>
        <translation>24 小时</translation>
    </message>
    <message>
        <source>7 days</source>
        <translation>7 天</translation>
    </message>
    <message>
        <source>30 days</source>
        <translation>30 天</translation>
    </message>
    <message>
        <source>90 days</source>
        <translation>90 天</translation>
    </message>
</context>
<context>
    <name>walldesk::PlanModel</name>
    <message>
        <source>black</source>
        <translation>黑屏</translation>
    </message>
    <message>
        <source>Nothing is scheduled. In Setup mode, New entry recalls a scene or sets a level at a time of day.</source>
        <translation>没有日程。在设置模式下，“新建条目”可定时调用场景或设置亮度。</translation>
    </message>
</context>
<context>
    <name>walldesk::PresetEditor</name>
    <message>
        <source>ACTIVE</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>saved</source>
        <translation>已保存</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>空</translation>
    </message>
</context>
<context>
    <name>walldesk::PresetsPage</name>
    <message>
        <source>It has no user modes of its own, so WallDesk keeps them as scenes in the project.</source>
        <translation>它没有自己的用户模式，因此 WallDesk 将其作为场景保存在项目中。</translation>
    </message>
    <message>
        <source>Save the present settings…</source>
        <translation>保存当前设置…</translation>
    </message>
    <message>
        <source>User modes</source>
        <translation>用户模式</translation>
    </message>
    <message>
        <source>User mode to edit</source>
        <translation>要编辑的用户模式</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Edit user mode</source>
        <translation>编辑用户模式</translation>
    </message>
    <message>
        <source>What this user mode holds is replaced by the present settings.</source>
        <translation>此用户模式的内容将被当前设置替换。</translation>
    </message>
    <message>
        <source>New scene</source>
        <translation>新建场景</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Its values, colour and fade can be changed on the Scenes page.</source>
        <translation>其数值、颜色和渐变可在“场景”页修改。</translation>
    </message>
    <message>
        <source>None of its values is known. Connect it, or set them once.</source>
        <translation>其数值均未知。请连接设备或先设置一次。</translation>
    </message>
</context>
<context>
    <name>walldesk::ProjectFiles</name>
    <message>
        <source>WallDesk projects</source>
        <translation>WallDesk 项目</translation>
    </message>
    <message>
        <source>Demo (simulated devices)</source>
        <translation>演示（模拟设备）</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Unsaved edits</source>
        <translation>未保存的更改</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>WallDesk ended before the edits to &quot;%1&quot; were saved. Cancel keeps them for next time.</source>
        <translation>对“%1”的更改尚未保存，WallDesk 就已退出。选择“取消”可留待下次处理。</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>试用演示</translation>
    </message>
    <message>
        <source>Save your own devices, without the simulated ones</source>
        <translation>保存您自己的设备（不含模拟设备）</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has edits that are not saved.</source>
        <translation>“%1”有未保存的更改。</translation>
    </message>
    <message>
        <source>The schedule stops: no entry runs until this project is open again.</source>
        <translation>日程将停止：重新打开此项目之前不会执行任何条目。</translation>
    </message>
    <message>
        <source>Its ceilings no longer come or go.</source>
        <translation>其亮度上限不再生效或解除。</translation>
    </message>
    <message>
        <source>The walls stay black, but one that restarts lights up again.</source>
        <translation>屏幕保持黑屏，但重启的屏幕会重新点亮。</translation>
    </message>
    <message>
        <source>The walls stay dimmed by the master, but one that restarts is not dimmed again.</source>
        <translation>屏幕保持被总亮度调暗，但重启的屏幕不会再被调暗。</translation>
    </message>
    <message>
        <source>The walls stay frozen, but one that restarts moves again.</source>
        <translation>屏幕保持冻结，但重启的屏幕会恢复播放。</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>停止并关闭</translation>
    </message>
</context>
<context>
    <name>walldesk::ProjectView</name>
    <message>
        <source>Add a device…</source>
        <translation>添加设备…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>移除…</translation>
    </message>
    <message>
        <source>Demo: the devices are simulated</source>
        <translation>演示：设备均为模拟</translation>
    </message>
    <message>
        <source>It is removed from the project, with its part in groups, scenes and the schedule. The screens stay as they are.</source>
        <translation>将从项目及其分组、场景和日程中移除。显示屏保持不变。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Another address or white gives the device new pages, and one holds a draft. Apply or drop that first.</source>
        <translation>更改地址或白点会重建设备页面，而其中有草稿。请先应用或放弃草稿。</translation>
    </message>
</context>
<context>
    <name>walldesk::PseudoTerminal</name>
    <message>
        <source>Cannot make a pseudo-terminal: %1.</source>
        <translation>无法创建伪终端：%1。</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals. Simulate over tcp or udp.</source>
        <translation>此系统没有伪终端。请通过 tcp 或 udp 模拟。</translation>
    </message>
</context>
<context>
    <name>walldesk::ReadingView</name>
    <message>
        <source>no reading</source>
        <translation>无读数</translation>
    </message>
</context>
<context>
    <name>walldesk::RectEditor</name>
    <message>
        <source>Wall width</source>
        <translation>整屏宽度</translation>
    </message>
    <message>
        <source>Wall height</source>
        <translation>整屏高度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>The size has not been read yet.</source>
        <translation>尚未读取尺寸。</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>整屏</translation>
    </message>
    <message>
        <source>The device does not tell its output size. For comparison:</source>
        <translation>设备不报告其输出尺寸。供参考：</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>信号源</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
</context>
<context>
    <name>walldesk::RehearsalView</name>
    <message>
        <source>The simulated wall</source>
        <translation>模拟屏幕</translation>
    </message>
</context>
<context>
    <name>walldesk::RelaySequence</name>
    <message>
        <source>The schedule could not switch %1. %2</source>
        <translation>日程无法切换 %1。%2</translation>
    </message>
</context>
<context>
    <name>walldesk::RemoteControl</name>
    <message>
        <source>Remote control listens on %1.</source>
        <translation>远程控制正在监听 %1。</translation>
    </message>
    <message>
        <source>Remote control is off. %1</source>
        <translation>远程控制已关闭。%1</translation>
    </message>
</context>
<context>
    <name>walldesk::RemoteDialog</name>
    <message>
        <source>Remote control</source>
        <translation>远程控制</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>127.0.0.1 serves this computer alone, and 0.0.0.0 every network that it is on. Setup and destructive commands are never offered.</source>
        <translation>127.0.0.1 仅服务本机，0.0.0.0 服务本机所在的全部网络。设置类和破坏性命令一律不提供。</translation>
    </message>
    <message>
        <source>HTTP, for Companion, Crestron and Prometheus</source>
        <translation>HTTP，用于 Companion、Crestron 和 Prometheus</translation>
    </message>
    <message>
        <source>HTTP listens on</source>
        <translation>HTTP 监听地址</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>令牌</translation>
    </message>
    <message>
        <source>New token</source>
        <translation>新令牌</translation>
    </message>
    <message>
        <source>Other computers must send the token.</source>
        <translation>其他电脑必须发送令牌。</translation>
    </message>
    <message>
        <source>OSC, for QLab and TouchOSC</source>
        <translation>OSC，用于 QLab 和 TouchOSC</translation>
    </message>
    <message>
        <source>OSC listens on</source>
        <translation>OSC 监听地址</translation>
    </message>
    <message>
        <source>Allowed senders</source>
        <translation>允许的发送方</translation>
    </message>
    <message>
        <source>Send feedback to</source>
        <translation>反馈发送到</translation>
    </message>
    <message>
        <source>OSC has no password. Beyond this computer, only the allowed senders are heard.</source>
        <translation>OSC 没有密码。本机之外，只接受允许的发送方。</translation>
    </message>
    <message>
        <source>Art-Net, from a lighting desk</source>
        <translation>Art-Net，来自灯光控台</translation>
    </message>
    <message>
        <source>Art-Net listens on</source>
        <translation>Art-Net 监听地址</translation>
    </message>
    <message>
        <source>sACN, from a lighting desk</source>
        <translation>sACN，来自灯光控台</translation>
    </message>
    <message>
        <source>sACN listens on</source>
        <translation>sACN 监听地址</translation>
    </message>
    <message>
        <source>Allowed DMX senders</source>
        <translation>允许的 DMX 发送方</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>所有</translation>
    </message>
    <message>
        <source>DMX has no password. Without a list of senders, anyone on the network can move the patched channels.</source>
        <translation>DMX 没有密码。若不列出发送方，网络中的任何人都能改变已配接的通道。</translation>
    </message>
    <message>
        <source>DMX patch…</source>
        <translation>DMX 配接…</translation>
    </message>
    <message>
        <source>When a stream begins, the patched levels go to where its faders stand.</source>
        <translation>数据流开始时，已配接的数值会跳到推子所在的位置。</translation>
    </message>
</context>
<context>
    <name>walldesk::RequestQueue</name>
    <message>
        <source>A newer value took its place.</source>
        <translation>已被更新的值取代。</translation>
    </message>
    <message>
        <source>The device was closed.</source>
        <translation>设备已关闭。</translation>
    </message>
    <message>
        <source>Too many commands are waiting for this device. Try again.</source>
        <translation>此设备等待中的命令过多。请重试。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Something answers, but not in this family&apos;s protocol. Check the family, the port and the baud rate.</source>
        <translation>有应答，但不是该系列的协议。请检查系列、端口和波特率。</translation>
    </message>
    <message>
        <source>The device does not answer. Check its power, the cable and the address.</source>
        <translation>设备无应答。请检查电源、线缆和地址。</translation>
    </message>
    <message>
        <source>This unit falls silent if its cabinets are read without a rest. Reading goes on in %1 s.</source>
        <translation>若不间断地读取箱体，此设备会停止应答。读取将在 %1 秒后继续。</translation>
    </message>
</context>
<context>
    <name>walldesk::Requests</name>
    <message>
        <source>That is under way already.</source>
        <translation>该操作已在进行中。</translation>
    </message>
</context>
<context>
    <name>walldesk::SceneCheck</name>
    <message>
        <source>The scene &quot;%1&quot; will leave out %2 on %3. %4</source>
        <translation>场景“%1”将略过 %3 上的 %2。%4</translation>
    </message>
    <message>
        <source>The scene &quot;%1&quot; will fail on %2. %3</source>
        <translation>场景“%1”在 %2 上将会失败。%3</translation>
    </message>
</context>
<context>
    <name>walldesk::SceneChoices</name>
    <message>
        <source>%1 is no longer %2, which a scene chose before the device was away.</source>
        <translation>%1 已不是设备离线前场景所选的 %2。</translation>
    </message>
</context>
<context>
    <name>walldesk::ScenePlayer</name>
    <message>
        <source>There is no scene &quot;%1&quot;.</source>
        <translation>没有场景“%1”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is on.</source>
        <translation>“%1”已生效。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; did not reach every device. %2</source>
        <translation>“%1”未能送达所有设备。%2</translation>
    </message>
    <message>
        <source>A newer command took over.</source>
        <translation>已由更新的命令接管。</translation>
    </message>
    <message>
        <source>The project has no device or screen of this name.</source>
        <translation>项目中没有此名称的设备或屏幕。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is set, and shows when the blackout ends.</source>
        <translation>“%1”已设置，黑屏结束后显示。</translation>
    </message>
    <message>
        <source>%1 was not sent. %2</source>
        <translation>未发送 %1。%2</translation>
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
        <translation>还没有场景。请在设置模式下创建。</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>下一个：%1</translation>
    </message>
    <message>
        <source>End of the list</source>
        <translation>列表结束</translation>
    </message>
    <message>
        <source>Scheduled: %1</source>
        <translation>已排程：%1</translation>
    </message>
    <message>
        <source>Not armed: %1</source>
        <translation>未启用：%1</translation>
    </message>
    <message>
        <source>No scenes yet. Scenes &gt; New scene keeps what the screens are set to.</source>
        <translation>还没有场景。“场景 &gt; 新建场景”可保存各屏幕的当前设置。</translation>
    </message>
</context>
<context>
    <name>walldesk::SceneTiles</name>
    <message>
        <source>failed on %1</source>
        <translation>%1 台失败</translation>
    </message>
    <message>
        <source>on</source>
        <translation>已生效</translation>
    </message>
    <message>
        <source>fading, %1 %</source>
        <translation>渐变中，%1 %</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>已改动</translation>
    </message>
</context>
<context>
    <name>walldesk::ScenesPage</name>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>前移</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>后移</translation>
    </message>
    <message>
        <source>A grey level comes from a group (◇) or a device. A dash leaves the level alone.</source>
        <translation>灰色亮度来自分组（◇）或设备。短横线表示不改变亮度。</translation>
    </message>
    <message>
        <source>Double-click a cell or a name to edit it, or just type a level. Drag a name to move its scene. Editing sends nothing.</source>
        <translation>双击单元格或名称进行编辑，或直接键入亮度。拖动名称可移动场景。编辑不会发送任何内容。</translation>
    </message>
    <message>
        <source>New scene</source>
        <translation>新建场景</translation>
    </message>
    <message>
        <source>Holds what every screen is set to now.</source>
        <translation>保存每块屏幕的当前设置。</translation>
    </message>
    <message>
        <source>Update from the wall</source>
        <translation>按屏幕现状更新</translation>
    </message>
    <message>
        <source>Gives the controls that this scene holds their present values.</source>
        <translation>将此场景包含的控制项更新为当前值。</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the present values of the controls that it holds.</source>
        <translation>“%1”已更新为其控制项的当前值。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; had the present values already. To add a control, edit a cell.</source>
        <translation>“%1”已是当前值。要添加控制项，请编辑单元格。</translation>
    </message>
    <message>
        <source>Not known, and so left as they were: %1.</source>
        <translation>未知，因此保持原样：%1。</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>删除%1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is deleted, with the schedule&apos;s entries that recall it. Undo brings them back.</source>
        <translation>“%1”及调用它的日程条目已删除。撤销可恢复。</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was edited meanwhile, so it is left as it is.</source>
        <translation>“%1”在此期间已被编辑，因此保持不变。</translation>
    </message>
</context>
<context>
    <name>walldesk::SchedulePage</name>
    <message>
        <source>Day to show</source>
        <translation>显示的日期</translation>
    </message>
    <message>
        <source>When</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>星期</translation>
    </message>
    <message>
        <source>What</source>
        <translation>动作</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>日程</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今天</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>New entry…</source>
        <translation>新建条目…</translation>
    </message>
    <message>
        <source>Place…</source>
        <translation>地点…</translation>
    </message>
    <message>
        <source>Light sensor…</source>
        <translation>光探头…</translation>
    </message>
    <message>
        <source>Arm the schedule</source>
        <translation>启用日程</translation>
    </message>
    <message>
        <source>The screens change at once to the state that is due now, and from then on by themselves, also after a restart.</source>
        <translation>显示屏将立即切换到当前应有的状态，此后自动切换，重启后依然有效。</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>Armed.</source>
        <translation>已启用。</translation>
    </message>
    <message>
        <source>Not armed: nothing runs by itself.</source>
        <translation>未启用：不会自动执行任何操作。</translation>
    </message>
    <message>
        <source>Disarm</source>
        <translation>停用</translation>
    </message>
    <message>
        <source>Arm…</source>
        <translation>启用…</translation>
    </message>
    <message>
        <source>Following the light sensor of %1: %2. Light now: %3.</source>
        <translation>跟随 %1 的光探头：%2。当前照度：%3。</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>下一个：%1</translation>
    </message>
    <message>
        <source>The schedule has no entries.</source>
        <translation>日程中没有条目。</translation>
    </message>
    <message>
        <source>Day, week or entries</source>
        <translation>日、周或条目</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>周</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>条目</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>更早</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>更晚</translation>
    </message>
    <message>
        <source>Brightness through the day</source>
        <translation>全天亮度</translation>
    </message>
    <message>
        <source>Brightness through the week</source>
        <translation>全周亮度</translation>
    </message>
    <message>
        <source>It sets ceilings, so it is disarmed in Setup mode.</source>
        <translation>日程设有上限，因此须在设置模式下停用。</translation>
    </message>
</context>
<context>
    <name>walldesk::Scheduler</name>
    <message>
        <source>The schedule is armed.</source>
        <translation>日程已启用。</translation>
    </message>
    <message>
        <source>The schedule is disarmed.</source>
        <translation>日程已停用。</translation>
    </message>
    <message>
        <source>Schedule for %1</source>
        <translation>%1 的日程</translation>
    </message>
    <message>
        <source>Scheduled brightness</source>
        <translation>定时亮度</translation>
    </message>
    <message>
        <source>The computer&apos;s clock has been put back. The schedule goes on from the new time.</source>
        <translation>计算机时钟已回拨。日程从新的时间继续。</translation>
    </message>
    <message>
        <source>Scheduled setting</source>
        <translation>日程设置</translation>
    </message>
</context>
<context>
    <name>walldesk::ScreenCard</name>
    <message>
        <source>What the audience sees on %1</source>
        <translation>观众在%1上看到的画面</translation>
    </message>
</context>
<context>
    <name>walldesk::ScreenDialog</name>
    <message>
        <source>Edit %1</source>
        <translation>编辑 %1</translation>
    </message>
    <message>
        <source>New screen</source>
        <translation>新建屏幕</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Such as &quot;Stage left&quot;</source>
        <translation>例如“舞台左侧”</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>组成部分</translation>
    </message>
    <message>
        <source>No device here can be divided. A screen is some ports of a NovaStar sender, or a screen of a COEX controller over HTTP.</source>
        <translation>此处没有可划分的设备。屏幕由 NovaStar 发送卡的若干端口组成，或是通过 HTTP 连接的 COEX 控制器的一个屏幕。</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s)</source>
        <translation>
            <numerusform>%n 个箱体</numerusform>
        </translation>
    </message>
    <message>
        <source>in &quot;%1&quot;</source>
        <translation>属于“%1”</translation>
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
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Unplug</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>留空</translation>
    </message>
    <message>
        <source>A gap in the wall, which has no cabinet and no cable.</source>
        <translation>屏幕上的空位，没有箱体也没有走线。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>左上</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>右上</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>左下</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>右下</translation>
    </message>
    <message>
        <source>Along rows</source>
        <translation>沿行</translation>
    </message>
    <message>
        <source>Along columns</source>
        <translation>沿列</translation>
    </message>
    <message>
        <source>Runs the chosen port&apos;s cable through the selection, or else through all.</source>
        <translation>让所选网口的走线经过所选箱体；未选择时经过全部箱体。</translation>
    </message>
</context>
<context>
    <name>walldesk::SerialLink</name>
    <message>
        <source>%1 is gone. Check that the adapter is plugged in.</source>
        <translation>%1 已消失。请检查适配器是否插好。</translation>
    </message>
    <message>
        <source>The adapter of %1 is not plugged in.</source>
        <translation>%1 的适配器未插入。</translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2.</source>
        <translation>无法将 %1 作为串口打开：%2。</translation>
    </message>
    <message>
        <source>Permission denied for %1: join the %2 group and log in again.</source>
        <translation>无权访问 %1：请加入 %2 组并重新登录。</translation>
    </message>
    <message>
        <source>The port %1 is in use by another program. Close that program.</source>
        <translation>端口 %1 正被其他程序占用。请关闭该程序。</translation>
    </message>
    <message>
        <source>The adapter of %1 cannot run at %2 baud.</source>
        <translation>%1 的适配器不支持 %2 波特率。</translation>
    </message>
</context>
<context>
    <name>walldesk::Session</name>
    <message>
        <source>Another project has been opened, so nothing was done.</source>
        <translation>已打开另一个项目，因此未执行任何操作。</translation>
    </message>
</context>
<context>
    <name>walldesk::SetupPage</name>
    <message>
        <source>Groups of settings</source>
        <translation>设置分组</translation>
    </message>
    <message>
        <source>Backup and check</source>
        <translation>备份与检查</translation>
    </message>
</context>
<context>
    <name>walldesk::ShowBar</name>
    <message>
        <source>Armed</source>
        <translation>日程中</translation>
    </message>
    <message>
        <source>Operate</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Setup</source>
        <comment>mode</comment>
        <translation>设置</translation>
    </message>
    <message>
        <source>The schedule is armed.</source>
        <translation>日程已启用。</translation>
    </message>
    <message>
        <source>Dimmed, not black: %1</source>
        <translation>已调暗，未黑屏：%1</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>无告警</translation>
    </message>
    <message numerus="yes">
        <source>%n alarm(s)</source>
        <translation>
            <numerusform>%n 条告警</numerusform>
        </translation>
    </message>
    <message>
        <source>Not black: %1</source>
        <translation>未黑屏：%1</translation>
    </message>
    <message>
        <source>Still moving: %1</source>
        <translation>仍在播放：%1</translation>
    </message>
    <message>
        <source>Excepted: %1</source>
        <translation>例外：%1</translation>
    </message>
    <message>
        <source>%1 to check</source>
        <translation>%1 项待查</translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s)</source>
        <translation>
            <numerusform>%n 块屏幕</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>walldesk::Simulator</name>
    <message>
        <source>A simulator listens on an IP address, such as 127.0.0.1.</source>
        <translation>模拟器需监听 IP 地址，例如 127.0.0.1。</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2. Port 0 takes a free one.</source>
        <translation>无法在 %1 上监听：%2。端口 0 会选用空闲端口。</translation>
    </message>
    <message>
        <source>Discovery needs a network link and a free UDP port %1.</source>
        <translation>设备发现需要网络连接以及空闲的 UDP 端口 %1。</translation>
    </message>
    <message>
        <source>There is no fault &quot;%1&quot;. This device has: %2.</source>
        <translation>没有故障“%1”。此设备有：%2。</translation>
    </message>
</context>
<context>
    <name>walldesk::SleepGuard</name>
    <message>
        <source>A schedule or a hold is running on an LED wall</source>
        <translation>LED 屏上正在运行日程或保持状态</translation>
    </message>
</context>
<context>
    <name>walldesk::SliderEditor</name>
    <message>
        <source>Enter sends it.</source>
        <translation>按回车发送。</translation>
    </message>
</context>
<context>
    <name>walldesk::SocketLink</name>
    <message>
        <source>%1 refused the connection. Check the port, and that network control is switched on.</source>
        <translation>%1 拒绝了连接。请检查端口，并确认网络控制已开启。</translation>
    </message>
    <message>
        <source>The name %1 is not known. Check its spelling, or use the IP address.</source>
        <translation>无法解析名称 %1。请检查拼写或改用 IP 地址。</translation>
    </message>
    <message>
        <source>%1 cannot be reached. Check power, cable, and that this computer is in its subnet.</source>
        <translation>无法访问 %1。请检查电源、线缆，以及本机是否在其子网内。</translation>
    </message>
    <message>
        <source>%1 closed the connection. It may have restarted, or another program took it.</source>
        <translation>%1 关闭了连接。它可能已重启，或被其他程序占用。</translation>
    </message>
    <message>
        <source>The connection to %1 failed: %2. Check the network.</source>
        <translation>连接 %1 失败：%2。请检查网络。</translation>
    </message>
</context>
<context>
    <name>walldesk::SourceEditor</name>
    <message>
        <source>TAKE</source>
        <translation>切换</translation>
    </message>
    <message>
        <source>ON AIR</source>
        <translation>播出中</translation>
    </message>
    <message>
        <source>PREVIEW</source>
        <translation>预监</translation>
    </message>
    <message>
        <source>not in use</source>
        <translation>未使用</translation>
    </message>
</context>
<context>
    <name>walldesk::Stepper</name>
    <message>
        <source>Its %1 is not known, so a step has nowhere to start. Set it once.</source>
        <translation>其 %1 未知，无法步进。请先设定一次。</translation>
    </message>
</context>
<context>
    <name>walldesk::Timeline</name>
    <message>
        <source>The day&apos;s timeline</source>
        <translation>当日时间轴</translation>
    </message>
    <message>
        <source>now</source>
        <translation>现在</translation>
    </message>
</context>
<context>
    <name>walldesk::Tr</name>
    <message>
        <source>Line %1 is nested more than %2 levels deep.</source>
        <translation>第 %1 行的嵌套超过 %2 层。</translation>
    </message>
    <message>
        <source>Cannot open %1: %2.</source>
        <translation>无法打开 %1：%2。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 超过了 %2 MB 的上限。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Free some space or choose another folder.</source>
        <translation>无法写入 %1：%2。请释放空间或另选文件夹。</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8; it may be in a Windows code page. Save the file as UTF-8.</source>
        <translation>第 %1 行不是 UTF-8，可能是 Windows 代码页。请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>内容为空。</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>第 %1 行不是有效的 JSON：%2。</translation>
    </message>
    <message>
        <source>Line 1 must start a JSON object, with {.</source>
        <translation>第 1 行必须以 { 开始一个 JSON 对象。</translation>
    </message>
    <message>
        <source>It is not a WallDesk %1: it needs &quot;format&quot;: 1.</source>
        <translation>这不是 WallDesk %1：需要 &quot;format&quot;: 1。</translation>
    </message>
    <message>
        <source>It has format %1, from a newer WallDesk. Update WallDesk to open it.</source>
        <translation>其格式为 %1，来自较新的 WallDesk。请更新 WallDesk 后再打开。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Already applied: %1.</source>
        <translation>已应用：%1。</translation>
    </message>
    <message>
        <source>released</source>
        <translation>已释放</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>连接中</translation>
    </message>
    <message>
        <source>online</source>
        <translation>在线</translation>
    </message>
    <message>
        <source>not verified</source>
        <translation>未验证</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>%1 takes no argument.</source>
        <translation>%1 不接受参数。</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. It takes %3.</source>
        <translation>%1 不能为“%2”。可用值：%3。</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>无读数</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 到 %2</translation>
    </message>
    <message>
        <source>%1, in steps of %2</source>
        <translation>%1，步长 %2</translation>
    </message>
    <message>
        <source>Sender %1, port %2</source>
        <translation>发送卡 %1，网口 %2</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>网口 %1</translation>
    </message>
    <message>
        <source>%1, cabinet %2</source>
        <translation>%1，箱体 %2</translation>
    </message>
    <message>
        <source>Write column widths by row heights, such as 1024,768x512.</source>
        <translation>请写成列宽乘行高，例如 1024,768x512。</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>pending</source>
        <translation>执行中</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>已发送</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>已过时</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>黑屏</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>信号源</translation>
    </message>
    <message>
        <source>User mode</source>
        <translation>用户模式</translation>
    </message>
    <message>
        <source>User modes</source>
        <translation>用户模式</translation>
    </message>
    <message>
        <source>Gains</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>Colour temperature</source>
        <translation>色温</translation>
    </message>
    <message>
        <source>White point</source>
        <translation>白点</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>Gamma and calibration</source>
        <translation>Gamma 与校正</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>对比度</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>饱和度</translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation>恢复出厂设置</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>维护</translation>
    </message>
    <message>
        <source>A backup is taken first.</source>
        <translation>会先进行备份。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the choices.</source>
        <translation>“%1”不在可选项之中。</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>发送卡</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation>箱体</translation>
    </message>
    <message>
        <source>Function card</source>
        <translation>多功能卡</translation>
    </message>
    <message>
        <source>Sensor port</source>
        <translation>传感器接口</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Display mode</source>
        <translation>显示模式</translation>
    </message>
    <message>
        <source>PIP mode</source>
        <translation>画中画模式</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>屏幕</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place. Write it like port=2,card=5; numbers count from 1.</source>
        <translation>“%1”不是有效的位置。请写成 port=2,card=5；编号从 1 开始。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given twice. Remove one.</source>
        <translation>“%1”出现了两次。请删去一个。</translation>
    </message>
    <message>
        <source>Not a valid frame; skipped</source>
        <translation>无效帧，已跳过</translation>
    </message>
    <message>
        <source>Not asked for; skipped (%1)</source>
        <translation>未请求，已跳过（%1）</translation>
    </message>
    <message>
        <source>Write CARD.INPUT, each from 1 to 255: 2.1 is the first input of card 2.</source>
        <translation>请写成“卡号.输入号”，各为 1 到 255：2.1 表示 2 号卡的第一个输入。</translation>
    </message>
    <message>
        <source>brightness</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>black</source>
        <translation>黑屏</translation>
    </message>
    <message>
        <source>freeze</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>user mode</source>
        <translation>用户模式</translation>
    </message>
    <message>
        <source>layer source</source>
        <translation>图层信号源</translation>
    </message>
    <message>
        <source>output display</source>
        <translation>输出显示</translation>
    </message>
    <message>
        <source>low latency</source>
        <translation>低延迟</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>3D eye</source>
        <translation>3D 左右眼</translation>
    </message>
    <message>
        <source>working mode</source>
        <translation>工作模式</translation>
    </message>
    <message>
        <source>Some COEX controllers refuse this protocol altogether: try HTTP (coex+http).</source>
        <translation>部分 COEX 控制器完全拒绝此协议：请尝试 HTTP（coex+http）。</translation>
    </message>
    <message>
        <source>The controller has no page %1, or sends it empty. Its model or firmware may lack it.</source>
        <translation>控制器没有页面 %1，或返回为空。其型号或固件可能不支持。</translation>
    </message>
    <message>
        <source>The controller reports success even while its cabinets are unpowered or VMP holds it.</source>
        <translation>即使箱体未通电或被 VMP 占用，控制器也会报告成功。</translation>
    </message>
    <message>
        <source>%1x%2, %3 Hz</source>
        <translation>%1x%2，%3 Hz</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>All-in-one</source>
        <translation>二合一</translation>
    </message>
    <message>
        <source>Send-only</source>
        <translation>纯发送</translation>
    </message>
    <message>
        <source>Something answers, but not as an LVP919 with ID %1. Check the ID; on port 7 it may also be a computer&apos;s echo service.</source>
        <translation>有应答，但不是 ID 为 %1 的 LVP919。请检查 ID；在端口 7 上也可能是某台计算机的回显服务。</translation>
    </message>
    <message>
        <source>This needs the unit&apos;s answer, and ID 0 gets none. Use the unit&apos;s own ID.</source>
        <translation>此操作需要设备应答，而 ID 0 得不到应答。请使用设备自己的 ID。</translation>
    </message>
    <message>
        <source>No two replies agree. Check the cable and the baud rate.</source>
        <translation>各次应答均不一致。请检查线缆和波特率。</translation>
    </message>
    <message>
        <source>The processor stays busy. Check its front panel, or restart it.</source>
        <translation>处理器一直忙碌。请查看前面板或重启设备。</translation>
    </message>
    <message>
        <source>Sent to every unit. None answers ID 0, so nothing is confirmed.</source>
        <translation>已发送给所有设备。没有设备应答 ID 0，因此无法确认。</translation>
    </message>
    <message>
        <source>No answer came, so it may or may not have happened. It was not sent again.</source>
        <translation>没有应答，操作可能已执行也可能未执行。未重新发送。</translation>
    </message>
    <message>
        <source>Name three different inputs for AD1, AD2 and AD3, such as hdmi1,dvi1,vga.</source>
        <translation>请为 AD1、AD2 和 AD3 指定三个不同的输入，例如 hdmi1,dvi1,vga。</translation>
    </message>
    <message>
        <source>The main source cannot be switched while PIP is on. Switch PIP off first.</source>
        <translation>画中画开启时无法切换主信号源。请先关闭画中画。</translation>
    </message>
    <message>
        <source>The processor switches at once, so it has no preview. Set switching to take first.</source>
        <translation>处理器处于直切模式，没有预监。请先将切换方式设为预监后切换。</translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation>设备 ID</translation>
    </message>
    <message>
        <source>The ID is set on the processor&apos;s front panel. ID 0 addresses every unit on the line.</source>
        <translation>ID 在处理器前面板上设置。ID 0 表示线路上的所有设备。</translation>
    </message>
    <message>
        <source>switching mode</source>
        <translation>切换方式</translation>
    </message>
    <message>
        <source>source</source>
        <translation>信号源</translation>
    </message>
    <message>
        <source>take</source>
        <translation>切换</translation>
    </message>
    <message>
        <source>fade time</source>
        <translation>渐变时间</translation>
    </message>
    <message>
        <source>PIP</source>
        <translation>画中画</translation>
    </message>
    <message>
        <source>PIP source</source>
        <translation>画中画信号源</translation>
    </message>
    <message>
        <source>input brightness</source>
        <translation>输入亮度</translation>
    </message>
    <message>
        <source>contrast</source>
        <translation>对比度</translation>
    </message>
    <message>
        <source>saturation</source>
        <translation>饱和度</translation>
    </message>
    <message>
        <source>PIP window</source>
        <translation>画中画窗口</translation>
    </message>
    <message>
        <source>display mode</source>
        <translation>显示模式</translation>
    </message>
    <message>
        <source>selected output</source>
        <translation>所选输出</translation>
    </message>
    <message>
        <source>input window</source>
        <translation>输入窗口</translation>
    </message>
    <message>
        <source>output window</source>
        <translation>输出窗口</translation>
    </message>
    <message>
        <source>mosaic layout</source>
        <translation>拼接布局</translation>
    </message>
    <message>
        <source>mosaic sizes</source>
        <translation>拼接尺寸</translation>
    </message>
    <message>
        <source>wall size</source>
        <translation>整屏尺寸</translation>
    </message>
    <message>
        <source>screen on the wall</source>
        <translation>单元屏位置</translation>
    </message>
    <message>
        <source>mosaic calculation</source>
        <translation>拼接计算</translation>
    </message>
    <message>
        <source>VGA adjustment</source>
        <translation>VGA 调整</translation>
    </message>
    <message>
        <source>factory reset</source>
        <translation>恢复出厂设置</translation>
    </message>
    <message>
        <source>resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>audio</source>
        <translation>音频</translation>
    </message>
    <message>
        <source>hot plug</source>
        <translation>热插拔</translation>
    </message>
    <message>
        <source>ADC calibration</source>
        <translation>ADC 校正</translation>
    </message>
    <message>
        <source>command %1</source>
        <translation>命令 %1</translation>
    </message>
    <message>
        <source>status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP 地址</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>子网掩码</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>MAC 地址</translation>
    </message>
    <message>
        <source>picture levels</source>
        <translation>图像参数</translation>
    </message>
    <message>
        <source>page %1</source>
        <translation>第 %1 页</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>完成。</translation>
    </message>
    <message>
        <source>The data was damaged on its way. Check the cable and the baud rate.</source>
        <translation>数据在传输中损坏。请检查线缆和波特率。</translation>
    </message>
    <message>
        <source>The processor is busy. Try again in a moment.</source>
        <translation>处理器忙。请稍后重试。</translation>
    </message>
    <message>
        <source>Another program is talking to the processor. Close it.</source>
        <translation>另一个程序正在与处理器通信。请将其关闭。</translation>
    </message>
    <message>
        <source>That input card is not fitted. EXT needs an expansion module.</source>
        <translation>未安装该输入卡。EXT 需要扩展模块。</translation>
    </message>
    <message>
        <source>That input card only passes its signal through. Choose another.</source>
        <translation>该输入卡仅直通信号。请另选一个。</translation>
    </message>
    <message>
        <source>The input card is not in a state for this. Check the source that is on air.</source>
        <translation>输入卡当前状态不允许此操作。请检查正在播出的信号源。</translation>
    </message>
    <message>
        <source>The value is beyond the processor&apos;s range.</source>
        <translation>该值超出处理器的范围。</translation>
    </message>
    <message>
        <source>The processor is in the wrong mode for this. Check PIP and the switching mode.</source>
        <translation>处理器当前模式不允许此操作。请检查画中画和切换方式。</translation>
    </message>
    <message>
        <source>The processor refused with code %1.</source>
        <translation>处理器拒绝，代码 %1。</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>读取%1</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>写入%1</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>设备 %1：%2</translation>
    </message>
    <message>
        <source>The size of %1 is not known.</source>
        <translation>%1的尺寸未知。</translation>
    </message>
    <message>
        <source>X plus width is %1; %2 is %3 wide.</source>
        <translation>X 加宽度为 %1；%2的宽度为 %3。</translation>
    </message>
    <message>
        <source>Y plus height is %1; %2 is %3 high.</source>
        <translation>Y 加高度为 %1；%2的高度为 %3。</translation>
    </message>
    <message>
        <source>the output resolution</source>
        <translation>输出分辨率</translation>
    </message>
    <message>
        <source>A screen of %1 is larger than the output resolution, %2.</source>
        <translation>%1 的单元屏大于输出分辨率 %2。</translation>
    </message>
    <message>
        <source>The wall can be at most four times the output resolution: %1.</source>
        <translation>整屏最大为输出分辨率的四倍：%1。</translation>
    </message>
    <message>
        <source>the wall</source>
        <translation>整屏</translation>
    </message>
    <message>
        <source>Position and size of a PIP window must be even numbers.</source>
        <translation>画中画窗口的位置和尺寸必须为偶数。</translation>
    </message>
    <message>
        <source>The layouts are two to four screens in one row or column, and 2 by 2.</source>
        <translation>布局可为一行或一列的二至四块屏，以及 2 乘 2。</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>直切</translation>
    </message>
    <message>
        <source>Preview, then take</source>
        <translation>预监后切换</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>English</source>
        <translation>英文</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>中文</translation>
    </message>
    <message>
        <source>Give 256 numbers from 0 to 65535 with commas between, or 768 for red, green and blue in turn.</source>
        <translation>请提供 256 个 0 到 65535 的数字（以逗号分隔），或依次为红、绿、蓝提供 768 个。</translation>
    </message>
    <message>
        <source>Dark below</source>
        <translation>照度下限</translation>
    </message>
    <message>
        <source>Bright above</source>
        <translation>照度上限</translation>
    </message>
    <message>
        <source>Level when dark</source>
        <translation>最暗时亮度</translation>
    </message>
    <message>
        <source>Level when bright</source>
        <translation>最亮时亮度</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>分段数</translation>
    </message>
    <message>
        <source>Number of sensors</source>
        <translation>探头数量</translation>
    </message>
    <message>
        <source>Sensor is on</source>
        <translation>探头连接于</translation>
    </message>
    <message>
        <source>Its function card&apos;s port</source>
        <translation>多功能卡所在网口</translation>
    </message>
    <message>
        <source>Its function card</source>
        <translation>所在多功能卡</translation>
    </message>
    <message>
        <source>Its sensor port</source>
        <translation>所在传感器接口</translation>
    </message>
    <message>
        <source>sensor</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>power relay</source>
        <translation>电源继电器</translation>
    </message>
    <message>
        <source>chain numbering</source>
        <translation>级联编号</translation>
    </message>
    <message>
        <source>light sensor</source>
        <translation>光探头</translation>
    </message>
    <message>
        <source>DVI signal</source>
        <translation>DVI 信号</translation>
    </message>
    <message>
        <source>redundancy</source>
        <translation>冗余</translation>
    </message>
    <message>
        <source>firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>cabinet layout</source>
        <translation>箱体布局</translation>
    </message>
    <message>
        <source>auto-brightness</source>
        <translation>自动亮度</translation>
    </message>
    <message>
        <source>auto-brightness settings</source>
        <translation>自动亮度设置</translation>
    </message>
    <message>
        <source>store to flash</source>
        <translation>固化到闪存</translation>
    </message>
    <message>
        <source>clear bit errors</source>
        <translation>清除误码</translation>
    </message>
    <message>
        <source>gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>virtual red</source>
        <translation>虚拟红</translation>
    </message>
    <message>
        <source>calibration</source>
        <translation>校正</translation>
    </message>
    <message>
        <source>test pattern</source>
        <translation>测试画面</translation>
    </message>
    <message>
        <source>bit errors</source>
        <translation>误码</translation>
    </message>
    <message>
        <source>gamma table</source>
        <translation>Gamma 表</translation>
    </message>
    <message>
        <source>temperature and voltage</source>
        <translation>温度和电压</translation>
    </message>
    <message>
        <source>No function card answers there. Check its port and its power.</source>
        <translation>该处没有多功能卡应答。请检查其网口和电源。</translation>
    </message>
    <message>
        <source>Only %1 of %2 bytes were written; write it again.</source>
        <translation>只写入了 %2 字节中的 %1 字节；请重新写入。</translation>
    </message>
    <message>
        <source>Senders in the chain</source>
        <translation>级联发送卡数量</translation>
    </message>
    <message>
        <source>Ports on each</source>
        <translation>每卡网口数</translation>
    </message>
    <message>
        <source>By model</source>
        <translation>按型号</translation>
    </message>
    <message>
        <source>MSD, MCTRL, VX and NovaPro senders. Close NovaLCT and its background server first: a sender serves one program at a time.</source>
        <translation>MSD、MCTRL、VX 和 NovaPro 发送设备。请先关闭 NovaLCT 及其后台服务：发送卡同一时间只服务一个程序。</translation>
    </message>
    <message>
        <source>Another program keeps taking this controller; NovaLCT&apos;s background server does that.</source>
        <translation>另一个程序不断占用此控制器；NovaLCT 的后台服务就会这样。</translation>
    </message>
    <message>
        <source>Stand-alone auto-brightness or another program may be overriding it.</source>
        <translation>可能被脱机自动亮度或其他程序覆盖。</translation>
    </message>
    <message>
        <source>The EDID&apos;s checksum is wrong. Export it again from its source.</source>
        <translation>EDID 校验和错误。请从来源重新导出。</translation>
    </message>
    <message>
        <source>Write WIDTHxHEIGHT@RATE, such as 1920x1080@60.</source>
        <translation>请写成“宽x高@刷新率”，例如 1920x1080@60。</translation>
    </message>
    <message>
        <source>Width and height can be 64 to 4095, and the rate 23 to 240 Hz.</source>
        <translation>宽和高可为 64 到 4095，刷新率可为 23 到 240 Hz。</translation>
    </message>
    <message>
        <source>The EDID names no mode.</source>
        <translation>EDID 中没有显示模式。</translation>
    </message>
    <message>
        <source>White</source>
        <translation>白</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>横线</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>竖线</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>斜线</translation>
    </message>
    <message>
        <source>Grey scale</source>
        <translation>灰阶</translation>
    </message>
    <message>
        <source>Cycle all</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>The layout is cut short or damaged. Save it again in NovaLCT.</source>
        <translation>布局不完整或已损坏。请在 NovaLCT 中重新保存。</translation>
    </message>
    <message>
        <source>The layout holds no cabinets.</source>
        <translation>布局中没有箱体。</translation>
    </message>
    <message>
        <source>The dark end must not lie above the bright end; the other one is %1.</source>
        <translation>下限不得高于上限；另一端为 %1。</translation>
    </message>
    <message>
        <source>Looking for cabinets: %1</source>
        <translation>正在查找箱体：%1</translation>
    </message>
    <message>
        <source>No cabinet answers. Check the wall&apos;s power and its data cables.</source>
        <translation>没有箱体应答。请检查显示屏的电源和数据线。</translation>
    </message>
    <message>
        <source>every sender</source>
        <translation>所有发送卡</translation>
    </message>
    <message>
        <source>sender %1</source>
        <translation>发送卡 %1</translation>
    </message>
    <message>
        <source>every port</source>
        <translation>所有网口</translation>
    </message>
    <message>
        <source>port %1</source>
        <translation>网口 %1</translation>
    </message>
    <message>
        <source>function card %1</source>
        <translation>多功能卡 %1</translation>
    </message>
    <message>
        <source>every cabinet</source>
        <translation>所有箱体</translation>
    </message>
    <message>
        <source>cabinet %1</source>
        <translation>箱体 %1</translation>
    </message>
    <message>
        <source>No card answers there. Check the cabinet&apos;s power and its data cable.</source>
        <translation>该处没有接收卡应答。请检查箱体的电源和数据线。</translation>
    </message>
    <message>
        <source>The controller does not know this command. Its model or firmware may lack it.</source>
        <translation>控制器不识别此命令。其型号或固件可能不支持。</translation>
    </message>
    <message>
        <source>The controller refused with code %1.</source>
        <translation>控制器拒绝，代码 %1。</translation>
    </message>
    <message>
        <source>register %1</source>
        <translation>寄存器 %1</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 字节</translation>
    </message>
    <message>
        <source>Write %1 = %2 (%3)</source>
        <translation>写入%1 = %2（%3）</translation>
    </message>
    <message>
        <source>Read %1 (%2)</source>
        <translation>读取%1（%2）</translation>
    </message>
    <message>
        <source>The processor refused. This model may not have that input.</source>
        <translation>处理器拒绝。此型号可能没有该输入。</translation>
    </message>
    <message>
        <source>The processor refused. Open window 2 on it first; the model must also have that input.</source>
        <translation>处理器拒绝。请先在设备上打开窗口 2，且该型号须有此输入。</translation>
    </message>
    <message>
        <source>The processor refused. That user mode may be empty, or beyond what this model has.</source>
        <translation>处理器拒绝。该用户模式可能为空，或超出此型号的范围。</translation>
    </message>
    <message>
        <source>The processor refused with code %1. This model may lack the setting.</source>
        <translation>处理器拒绝，代码 %1。此型号可能没有该设置。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Any (offer everything)</source>
        <translation>任意（提供全部功能）</translation>
    </message>
    <message>
        <source>The manual does not say whether port 5005 is TCP or UDP. Try TCP first.</source>
        <translation>手册未说明端口 5005 是 TCP 还是 UDP。请先尝试 TCP。</translation>
    </message>
    <message>
        <source>colour mode</source>
        <translation>色温模式</translation>
    </message>
    <message>
        <source>window 2 source</source>
        <translation>窗口 2 信号源</translation>
    </message>
    <message>
        <source>user modes 9 to 16</source>
        <translation>用户模式 9 到 16</translation>
    </message>
    <message>
        <source>output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>volume</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>Refused with code %1</source>
        <translation>被拒绝，代码 %1</translation>
    </message>
    <message>
        <source>%1 has no option &quot;%2&quot;. It has: %3.</source>
        <translation>%1 没有选项“%2”。可用选项：%3。</translation>
    </message>
    <message>
        <source>There is no family &quot;%1&quot;. There are: %2.</source>
        <translation>没有系列“%1”。可用系列：%2。</translation>
    </message>
    <message>
        <source>Name the serial port, such as COM3 or /dev/ttyUSB0.</source>
        <translation>请指定串口，例如 COM3 或 /dev/ttyUSB0。</translation>
    </message>
    <message>
        <source>No device has port 0. Leave the port out to use the usual one.</source>
        <translation>没有设备使用端口 0。省略端口即可使用默认端口。</translation>
    </message>
    <message>
        <source>The manual describes the serial port only. Sibling models answer on UDP port 1000.</source>
        <translation>手册只描述了串口。同系列型号在 UDP 端口 1000 上应答。</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>size and position</source>
        <translation>尺寸和位置</translation>
    </message>
    <message>
        <source>de-interlace</source>
        <translation>去隔行</translation>
    </message>
    <message>
        <source>display</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>colour gains</source>
        <translation>颜色增益</translation>
    </message>
    <message>
        <source>sharpness</source>
        <translation>锐度</translation>
    </message>
    <message>
        <source>Plain colour</source>
        <translation>纯色</translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation>测试画面</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a host. Write HOST or HOST:PORT, and an IPv6 address in brackets.</source>
        <translation>“%1”不是有效的主机。请写成“主机”或“主机:端口”，IPv6 地址放在方括号内。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port. Use a number up to 65535.</source>
        <translation>“%1”不是有效的端口。请使用不超过 65535 的数字。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an option. Write NAME=VALUE.</source>
        <translation>“%1”不是有效的选项。请写成“名称=值”。</translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; is given twice. Remove one.</source>
        <translation>选项“%1”出现了两次。请删去一个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address. Write FAMILY+LINK://WHERE, such as m3+serial://COM3 or ovp+tcp://wall-2.</source>
        <translation>“%1”不是有效的地址。请写成“系列+连接://位置”，例如 m3+serial://COM3 或 ovp+tcp://wall-2。</translation>
    </message>
    <message>
        <source>Sender %1</source>
        <translation>发送卡 %1</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>控制器</translation>
    </message>
    <message>
        <source>no input signal (DVI)</source>
        <translation>无输入信号（DVI）</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s) running on the backup line</source>
        <translation>
            <numerusform>%n 个箱体正使用备份线路</numerusform>
        </translation>
    </message>
    <message>
        <source>supply at %L1 V</source>
        <translation>供电为 %L1 V</translation>
    </message>
    <message>
        <source>smoke</source>
        <translation>烟雾</translation>
    </message>
    <message>
        <source>door %1 is open</source>
        <translation>箱门 %1 已打开</translation>
    </message>
    <message>
        <source>the backup line has taken over</source>
        <translation>备份线路已接管</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s) dark</source>
        <translation>
            <numerusform>%n 个箱体不亮</numerusform>
        </translation>
    </message>
    <message>
        <source>nothing answers</source>
        <translation>全无应答</translation>
    </message>
    <message>
        <source>nothing after cabinet %1</source>
        <translation>箱体 %1 之后无应答</translation>
    </message>
    <message>
        <source>cabinet %1 does not answer</source>
        <translation>箱体 %1 无应答</translation>
    </message>
    <message>
        <source>%1: %2; %3</source>
        <translation>%1：%2；%3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>too hot at %L1 °C</source>
        <translation>过热，%L1 °C</translation>
    </message>
    <message>
        <source>fan %1 at %2 rpm</source>
        <translation>风扇 %1 转速 %2 rpm</translation>
    </message>
    <message>
        <source>Too hot from</source>
        <translation>过热阈值</translation>
    </message>
    <message>
        <source>Clears when cooler by</source>
        <translation>降温多少后解除</translation>
    </message>
    <message>
        <source>Voltage too low below</source>
        <translation>电压下限</translation>
    </message>
    <message>
        <source>Voltage too high above</source>
        <translation>电压上限</translation>
    </message>
    <message>
        <source>Clears when back inside by</source>
        <translation>电压回差</translation>
    </message>
    <message>
        <source>Fan too slow below</source>
        <translation>风扇转速下限</translation>
    </message>
    <message>
        <source>A fault must last</source>
        <translation>故障须持续</translation>
    </message>
    <message>
        <source>The history %1 cannot be used: %2. Check the disk&apos;s free space and the folder&apos;s permissions. Control of the wall goes on.</source>
        <translation>无法使用历史文件 %1：%2。请检查磁盘剩余空间和文件夹权限。显示屏控制不受影响。</translation>
    </message>
    <message>
        <source>The history %1 cannot be opened: %2. Is its folder writable? Control of the wall goes on.</source>
        <translation>无法打开历史文件 %1：%2。其文件夹是否可写？显示屏控制不受影响。</translation>
    </message>
    <message>
        <source>The history %1 is from a newer WallDesk, and is left as it is.</source>
        <translation>历史文件 %1 来自较新的 WallDesk，将保持原样。</translation>
    </message>
    <message>
        <source>The history was damaged. It is kept as %1, and a new one has begun.</source>
        <translation>历史文件已损坏。已保留为 %1，并新建了一个。</translation>
    </message>
    <message>
        <source>The %1 cabinets do not fit. Add rows or columns.</source>
        <translation>放不下 %1 个箱体。请增加行数或列数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a cabinet&apos;s place. Write sender,port,card,x,y,width,height.</source>
        <translation>“%1”不是有效的箱体位置。请写成 sender,port,card,x,y,width,height。</translation>
    </message>
    <message>
        <source>The cabinet shows a pattern that could not be put back, so it was left alone.</source>
        <translation>该箱体显示的画面无法还原，因此未作更改。</translation>
    </message>
    <message>
        <source>%1 has no control &quot;%2&quot; for remote use.</source>
        <translation>%1 没有可远程使用的控制项“%2”。</translation>
    </message>
    <message>
        <source>No cabinet answers.</source>
        <translation>没有箱体应答。</translation>
    </message>
    <message>
        <source>%1 cannot be restored: it is not a setting that this link reads back.</source>
        <translation>无法恢复 %1：此连接不能回读该设置。</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>It is not a WallDesk backup: it needs &quot;family&quot; and &quot;settings&quot;.</source>
        <translation>这不是 WallDesk 备份：需要 &quot;family&quot; 和 &quot;settings&quot;。</translation>
    </message>
    <message>
        <source>It needs a &quot;key&quot; and a &quot;value&quot;.</source>
        <translation>需要 &quot;key&quot; 和 &quot;value&quot;。</translation>
    </message>
    <message>
        <source>This backup is of the family %1, and the device is of %2. Choose another file.</source>
        <translation>此备份属于 %1 系列，而设备属于 %2。请另选文件。</translation>
    </message>
    <message>
        <source>Nothing can be read over this link, so there is nothing to back up.</source>
        <translation>此连接无法读取任何内容，因此没有可备份的设置。</translation>
    </message>
    <message>
        <source>Looking at the device</source>
        <translation>正在查看设备</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>正在读取%1</translation>
    </message>
    <message>
        <source>The device gave none of its settings, so there is nothing to back up.</source>
        <translation>设备未返回任何设置，因此没有可备份的内容。</translation>
    </message>
    <message>
        <source>Comparing %1</source>
        <translation>正在比较%1</translation>
    </message>
    <message>
        <source>Restoring %1</source>
        <translation>正在恢复%1</translation>
    </message>
    <message>
        <source>These settings still differ from the backup:</source>
        <translation>以下设置仍与备份不同：</translation>
    </message>
    <message>
        <source>Nothing was applied.</source>
        <translation>未应用任何更改。</translation>
    </message>
    <message>
        <source>Another WallDesk has this project open. Most devices serve one program at a time, and the last save wins: close one of the two.</source>
        <translation>另一个 WallDesk 已打开此项目。多数设备同一时间只服务一个程序，且以最后一次保存为准：请关闭其中一个。</translation>
    </message>
    <message>
        <source>Cannot listen for %1 on UDP port %2: %3. Close the vendor&apos;s tool.</source>
        <translation>无法在 UDP 端口 %2 上监听 %1：%3。请关闭厂商软件。</translation>
    </message>
    <message>
        <source>It must be an object, in { }.</source>
        <translation>必须是用 { } 括起的对象。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2.</source>
        <translation>&quot;%1&quot; 必须是%2。</translation>
    </message>
    <message>
        <source>text, in quotes</source>
        <translation>带引号的文本</translation>
    </message>
    <message>
        <source>a list, in [ ]</source>
        <translation>用 [ ] 括起的列表</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than the limit of %2 entries.</source>
        <translation>&quot;%1&quot; 超过了 %2 项的上限。</translation>
    </message>
    <message>
        <source>a list of texts</source>
        <translation>文本列表</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the end of a chain. Write it like port=2,card=48.</source>
        <translation>“%1”不是有效的链尾。请写成 port=2,card=48。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number, text, true or false.</source>
        <translation>&quot;%1&quot; 必须是数字、文本、true 或 false。</translation>
    </message>
    <message>
        <source>project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Another scene has this name. Rename one.</source>
        <translation>已有同名场景。请重命名其中一个。</translation>
    </message>
    <message>
        <source>Give it a name.</source>
        <translation>请输入名称。</translation>
    </message>
    <message>
        <source>It needs either a &quot;scene&quot; or a &quot;brightness&quot;.</source>
        <translation>需要 &quot;scene&quot; 或 &quot;brightness&quot; 之一。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day. Write mon, tue, wed, thu, fri, sat or sun.</source>
        <translation>“%1”不是有效的星期。请写 mon、tue、wed、thu、fri、sat 或 sun。</translation>
    </message>
    <message>
        <source>&quot;time&quot; must be like 18:30, sunrise or sunset-30.</source>
        <translation>&quot;time&quot; 的格式应如 18:30、sunrise 或 sunset-30。</translation>
    </message>
    <message>
        <source>Sunrise and sunset need &quot;latitude&quot; and &quot;longitude&quot;.</source>
        <translation>日出和日落需要 &quot;latitude&quot; 和 &quot;longitude&quot;。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time zone. Write one like Europe/Berlin.</source>
        <translation>“%1”不是有效的时区。请写成 Asia/Shanghai 这样的形式。</translation>
    </message>
    <message>
        <source>Nothing has been recorded in this time.</source>
        <translation>此时间段内没有记录。</translation>
    </message>
    <message>
        <source>Name of %1</source>
        <translation>%1的名称</translation>
    </message>
    <message>
        <source>WallDesk backups</source>
        <translation>WallDesk 备份</translation>
    </message>
    <message>
        <source>Back up %1</source>
        <translation>备份 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n setting(s) saved.</source>
        <translation>
            <numerusform>已保存 %n 项设置。</numerusform>
        </translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translation>恢复 %1</translation>
    </message>
    <message>
        <source>The device already holds every setting of this backup.</source>
        <translation>设备的设置已与此备份完全一致。</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>On the device</source>
        <translation>设备中</translation>
    </message>
    <message>
        <source>In the backup</source>
        <translation>备份中</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>The backup is from %1. These settings differ; writing them changes what the wall shows.</source>
        <translation>备份时间为 %1。以下设置不同；写入后显示屏的画面会改变。</translation>
    </message>
    <message>
        <source>Restored, and verified by reading back.</source>
        <translation>已恢复，并经回读验证。</translation>
    </message>
    <message>
        <source>Check of %1</source>
        <translation>%1 的检查结果</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>文本文件</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>备份…</translation>
    </message>
    <message>
        <source>Saves every setting that can be read to a file.</source>
        <translation>将所有可读取的设置保存到文件。</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>恢复…</translation>
    </message>
    <message>
        <source>Shows what differs from a backup, then writes it and reads it back. Works onto a spare unit too.</source>
        <translation>显示与备份的差异，然后写入并回读。也可恢复到备用设备。</translation>
    </message>
    <message>
        <source>Check this device…</source>
        <translation>检查此设备…</translation>
    </message>
    <message>
        <source>Lists which reads the device answers, and how. It changes nothing.</source>
        <translation>列出设备应答了哪些读取以及如何应答。不作任何更改。</translation>
    </message>
    <message>
        <source>Health report: %1</source>
        <translation>健康报告：%1</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>生成时间</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>告警</translation>
    </message>
    <message>
        <source>Cabinets</source>
        <translation>箱体</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Hottest</source>
        <translation>最高温度</translation>
    </message>
    <message>
        <source>Lowest voltage</source>
        <translation>最低电压</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>读取于</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>read %1</source>
        <translation>读取于 %1</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>湿度</translation>
    </message>
    <message>
        <source>open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Monitor card</source>
        <translation>监控卡</translation>
    </message>
    <message>
        <source>Smoke</source>
        <translation>烟雾</translation>
    </message>
    <message>
        <source>detected</source>
        <translation>已检测到</translation>
    </message>
    <message>
        <source>Fans</source>
        <translation>风扇</translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation>电源</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>箱门</translation>
    </message>
    <message>
        <source>DVI ok</source>
        <translation>DVI 正常</translation>
    </message>
    <message>
        <source>No DVI</source>
        <translation>无 DVI</translation>
    </message>
    <message>
        <source>port %1 is the backup line</source>
        <translation>网口 %1 为备份线路</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>环境</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>未应答</translation>
    </message>
    <message>
        <source>%1 of %2 requests</source>
        <translation>%2 次请求中的 %1 次</translation>
    </message>
    <message numerus="yes">
        <source>%n alarm(s)</source>
        <translation>
            <numerusform>%n 条告警</numerusform>
        </translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Schedule entry</source>
        <translation>日程条目</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>星期</translation>
    </message>
    <message>
        <source>At a time of day</source>
        <translation>指定时刻</translation>
    </message>
    <message>
        <source>Sunrise</source>
        <translation>日出</translation>
    </message>
    <message>
        <source>Sunset</source>
        <translation>日落</translation>
    </message>
    <message>
        <source>When</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Minutes after (negative: before)</source>
        <translation>之后分钟数（负数为之前）</translation>
    </message>
    <message>
        <source>Set the brightness</source>
        <translation>设置亮度</translation>
    </message>
    <message>
        <source>Recall &quot;%1&quot;</source>
        <translation>调用“%1”</translation>
    </message>
    <message>
        <source>What</source>
        <translation>动作</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>显示屏</translation>
    </message>
    <message>
        <source>Tick at least one day.</source>
        <translation>请至少勾选一天。</translation>
    </message>
    <message>
        <source>Sunrise and sunset need the venue&apos;s position. Give it under &quot;Place&quot; first.</source>
        <translation>日出和日落需要场地的位置。请先在“地点”中填写。</translation>
    </message>
    <message>
        <source>A schedule holds at most %1 entries.</source>
        <translation>日程最多包含 %1 个条目。</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>地点</translation>
    </message>
    <message>
        <source>The position gives sunrise and sunset. South and west are negative.</source>
        <translation>位置用于计算日出和日落。南纬和西经为负数。</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>经度</translation>
    </message>
    <message>
        <source>This computer&apos;s</source>
        <translation>本机时区</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>Light sensor</source>
        <translation>光探头</translation>
    </message>
    <message>
        <source>While the schedule is armed, brightness follows the light, on screens of any make.</source>
        <translation>日程启用期间，任何品牌显示屏的亮度都可跟随环境光。</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>平滑时间</translation>
    </message>
    <message>
        <source>Level without a reading</source>
        <translation>无读数时亮度</translation>
    </message>
    <message>
        <source>The dark end must lie below the bright end.</source>
        <translation>下限必须低于上限。</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>每天</translation>
    </message>
    <message>
        <source>Backup and check</source>
        <translation>备份与检查</translation>
    </message>
    <message>
        <source>The curve is drawn once it has been read.</source>
        <translation>读取后将绘制曲线。</translation>
    </message>
    <message>
        <source>The staircase is drawn once both ends and the number of steps are set.</source>
        <translation>设定上下限和分段数后将绘制阶梯图。</translation>
    </message>
    <message>
        <source>now: %1</source>
        <translation>当前：%1</translation>
    </message>
    <message>
        <source>Gamma curve</source>
        <translation>Gamma 曲线</translation>
    </message>
    <message>
        <source>Brightness by light</source>
        <translation>亮度随照度变化</translation>
    </message>
    <message>
        <source>Serial port or USB</source>
        <translation>串口或 USB</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Default (%1)</source>
        <translation>默认（%1）</translation>
    </message>
    <message>
        <source>New group</source>
        <translation>新建分组</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>编辑 %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Alarm settings</source>
        <translation>告警设置</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>The low voltage limit must lie below the high one.</source>
        <translation>电压下限必须低于上限。</translation>
    </message>
    <message>
        <source>The webhook must be an http or https address, or empty.</source>
        <translation>Webhook 必须是 http 或 https 地址，或留空。</translation>
    </message>
    <message>
        <source>Alarm log</source>
        <translation>告警日志</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>告警</translation>
    </message>
    <message>
        <source>No alarm has been logged.</source>
        <translation>没有告警记录。</translation>
    </message>
    <message>
        <source>The earlier settings are kept in %1</source>
        <translation>先前的设置保存在 %1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>on backup</source>
        <translation>备份线路</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>告警</translation>
    </message>
    <message>
        <source>old reading</source>
        <translation>旧读数</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>电压</translation>
    </message>
    <message>
        <source>Bit errors</source>
        <translation>误码</translation>
    </message>
    <message>
        <source>never</source>
        <translation>从未</translation>
    </message>
    <message>
        <source>No DVI on sender %1</source>
        <translation>发送卡 %1 无 DVI</translation>
    </message>
    <message>
        <source>does not answer</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Line %1 (%2): %3</source>
        <translation>第 %1 行（%2）：%3</translation>
    </message>
    <message>
        <source>Line %1 has &quot;%2&quot; a second time. Keep one of the two.</source>
        <translation>第 %1 行再次出现 &quot;%2&quot;。请只保留一个。</translation>
    </message>
    <message>
        <source>%1 is not a WallDesk history, and is left as it is. Choose another file.</source>
        <translation>%1 不是 WallDesk 历史文件，将保持原样。请选择其他文件。</translation>
    </message>
    <message>
        <source>Another program keeps the history %1 locked, so nothing is recorded. Close it. Control of the wall goes on.</source>
        <translation>另一个程序锁定了历史文件 %1，因此不会记录任何内容。请关闭该程序。显示屏的控制不受影响。</translation>
    </message>
    <message>
        <source>No copy of the present settings could be kept, so they were not changed. %1</source>
        <translation>无法保留当前设置的副本，因此未更改这些设置。%1</translation>
    </message>
    <message>
        <source>Write &quot;%1&quot; as &quot;%2&quot;.</source>
        <translation>请将 &quot;%1&quot; 写作 &quot;%2&quot;。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number from %2 to %3, without a thousands separator.</source>
        <translation>&quot;%1&quot; 必须是 %2 到 %3 之间的数字，且不含千位分隔符。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a group. List its devices instead.</source>
        <translation>&quot;%1&quot; 是一个分组。请改为列出其中的设备。</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>Cards are counted on each port. Name the port too, as in port=1,card=5.</source>
        <translation>接收卡按网口分别计数。请同时指定网口，例如 port=1,card=5。</translation>
    </message>
    <message>
        <source>There is no %1 %2: this device has 1 to %3.</source>
        <translation>没有 %1 %2：此设备的范围是 1 到 %3。</translation>
    </message>
    <message>
        <source>true or false, without quotes</source>
        <translation>true 或 false，不加引号</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be divided into screens. Use the device&apos;s own name.</source>
        <translation>“%1”无法划分为多个屏幕。请使用设备自身的名称。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no part of &quot;%2&quot;. Its parts are named by: %3.</source>
        <translation>“%1”不是“%2”的组成部分。其组成部分用以下名称指定：%3。</translation>
    </message>
    <message>
        <source>Another device, screen or group is called &quot;%1&quot;. Choose another name.</source>
        <translation>已有设备、屏幕或分组名为“%1”。请另选名称。</translation>
    </message>
    <message>
        <source>A project holds at most %1 devices, screens and groups.</source>
        <translation>一个项目最多包含 %1 个设备、屏幕和分组。</translation>
    </message>
    <message>
        <source>There is no device &quot;%1&quot;. Give &quot;device&quot; the name of one of the project&apos;s devices.</source>
        <translation>没有设备“%1”。请在 &quot;device&quot; 中填写项目中某个设备的名称。</translation>
    </message>
    <message>
        <source>Say which parts of &quot;%1&quot; it is, as in &quot;at&quot;: [&quot;port=1&quot;].</source>
        <translation>请指明它是“%1”的哪些部分，例如 &quot;at&quot;: [&quot;port=1&quot;]。</translation>
    </message>
    <message>
        <source>%1 overlaps another of this screen&apos;s parts. Remove one.</source>
        <translation>%1 与此屏幕的另一部分重叠。请移除其一。</translation>
    </message>
    <message>
        <source>%1 overlaps the screen &quot;%2&quot;. A part belongs to one screen; to move several together, make a group.</source>
        <translation>%1 与屏幕“%2”重叠。一个部分只能属于一个屏幕；如需同时控制多个，请创建分组。</translation>
    </message>
    <message>
        <source>%1 is a setup setting, which a scene cannot hold.</source>
        <translation>%1 属于设置项，不能放入场景。</translation>
    </message>
    <message>
        <source>The wall may not show what is held. %1</source>
        <translation>屏体可能未显示所保持的状态。%1</translation>
    </message>
    <message>
        <source>The device was closed.</source>
        <translation>设备已关闭。</translation>
    </message>
    <message>
        <source>A newer value took its place.</source>
        <translation>已被更新的值取代。</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>成员</translation>
    </message>
    <message>
        <source>Tick at least one device or screen.</source>
        <translation>请至少勾选一个设备或屏幕。</translation>
    </message>
    <message>
        <source>no backup controller</source>
        <translation>无备份控制器</translation>
    </message>
    <message>
        <source>the backup controller stands by</source>
        <translation>备份控制器待命中</translation>
    </message>
    <message>
        <source>both controllers are in use</source>
        <translation>两台控制器均在使用</translation>
    </message>
    <message>
        <source>the backup controller has failed</source>
        <translation>备份控制器故障</translation>
    </message>
    <message>
        <source>the primary controller has failed</source>
        <translation>主控制器故障</translation>
    </message>
    <message>
        <source>running on the backup controller</source>
        <translation>正由备份控制器运行</translation>
    </message>
    <message>
        <source>both controllers have failed</source>
        <translation>两台控制器均故障</translation>
    </message>
    <message>
        <source>Line %1 names a cabinet a second time. Keep one of the two.</source>
        <translation>第 %1 行重复列出了一个箱体。请只保留其中一行。</translation>
    </message>
    <message>
        <source>Cabinet numbers</source>
        <translation>箱体编号</translation>
    </message>
    <message>
        <source>This protocol only writes: it shows no true state and no temperature. HTTP is recommended. Only this one has the 3D eye and per-output display.</source>
        <translation>此协议只能写入，无法显示真实状态和温度。建议使用 HTTP。只有此协议支持 3D 左右眼和按输出口设置显示。</translation>
    </message>
    <message>
        <source>The controller is locked by another program. Close VMP, or unlock it there.</source>
        <translation>控制器被其他程序锁定。请关闭 VMP，或在其中解锁。</translation>
    </message>
    <message>
        <source>The controller does not allow this while it is genlocked. Change its sync source first.</source>
        <translation>控制器在 Genlock 状态下不允许此操作。请先更改同步源。</translation>
    </message>
    <message>
        <source>The controller refused %1 with code %2. %3</source>
        <translation>控制器拒绝了 %1，代码 %2。%3</translation>
    </message>
    <message>
        <source>Recommended: shows the true state and temperatures. It needs firmware V1.4.0 or later.</source>
        <translation>推荐：可显示真实状态和温度。需要 V1.4.0 或更高版本固件。</translation>
    </message>
    <message>
        <source>Checkerboard</source>
        <translation>棋盘格</translation>
    </message>
    <message>
        <source>input selection</source>
        <translation>输入选择</translation>
    </message>
    <message>
        <source>input signals</source>
        <translation>输入信号</translation>
    </message>
    <message>
        <source>cabinet numbers</source>
        <translation>箱体编号</translation>
    </message>
    <message>
        <source>An EDID is 128 or 256 bytes that start 00 FF FF FF FF FF FF 00.</source>
        <translation>EDID 为 128 或 256 字节，以 00 FF FF FF FF FF FF 00 开头。</translation>
    </message>
    <message>
        <source>Its gamma table fits no known form, and a wrong one can spoil the picture. Set gamma in NovaLCT, or put back a copy of the tables.</source>
        <translation>其伽马表不属于任何已知格式，写错会破坏画面。请在 NovaLCT 中设置伽马，或恢复伽马表副本。</translation>
    </message>
    <message>
        <source>It holds one gamma table for all colours. Give 256 numbers.</source>
        <translation>它的所有颜色共用一张伽马表。请给出 256 个数。</translation>
    </message>
    <message>
        <source>Its gamma table ends at %1, and one that ends at %2 can spoil the picture. Give a table of its own scale.</source>
        <translation>其伽马表止于 %1，止于 %2 的表会破坏画面。请给出相同量程的表。</translation>
    </message>
    <message>
        <source>The sender holds no cabinet layout. Set up its screen, or import a file.</source>
        <translation>发送卡中没有箱体布局。请配置屏幕或导入文件。</translation>
    </message>
    <message>
        <source>The layout holds more than %1 cabinets, so it is probably damaged. Save it again in NovaLCT.</source>
        <translation>布局中的箱体超过 %1 个，可能已损坏。请在 NovaLCT 中重新保存。</translation>
    </message>
    <message>
        <source>The layout gives two places to %1. Correct it in NovaLCT.</source>
        <translation>布局为 %1 指定了两个位置。请在 NovaLCT 中更正。</translation>
    </message>
    <message>
        <source>signal</source>
        <translation>有信号</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>This is not a NovaLCT screen layout. Save a .scr or .scfg file in NovaLCT.</source>
        <translation>这不是 NovaLCT 屏幕布局。请在 NovaLCT 中保存 .scr 或 .scfg 文件。</translation>
    </message>
    <message>
        <source>The layout has a screen of type %1, which is not known. Save it in NovaLCT as a standard or a complex screen.</source>
        <translation>布局中有未知类型 %1 的屏幕。请在 NovaLCT 中另存为标准屏或复杂屏。</translation>
    </message>
    <message>
        <source>The layout would unpack to more than 8 MB, or takes more than 512 kB packed, so it is probably damaged. Save it again in NovaLCT.</source>
        <translation>布局解压后将超过 8 MB，或压缩后超过 512 kB，可能已损坏。请在 NovaLCT 中重新保存。</translation>
    </message>
    <message>
        <source>Only for a VSP 198S: sibling models number their inputs differently, so a VSP 628 Pro would switch to the wrong one.</source>
        <translation>仅适用于 VSP 198S：同系列其他型号的输入编号不同，VSP 628 Pro 会切换到错误的输入。</translation>
    </message>
    <message>
        <source>power supply %1 reports a fault</source>
        <translation>电源 %1 报告故障</translation>
    </message>
    <message>
        <source>%1 of %2 power supplies sound</source>
        <translation>%2 个电源中 %1 个正常</translation>
    </message>
    <message>
        <source>ports with a link: %1</source>
        <translation>已连接的网口：%1</translation>
    </message>
    <message>
        <source>Its model</source>
        <translation>其型号</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>假定</translation>
    </message>
    <message>
        <source>Another scene is called &quot;%1&quot;. Choose another name.</source>
        <translation>已有场景名为“%1”。请另选名称。</translation>
    </message>
    <message>
        <source>A project holds at most %1 scenes.</source>
        <translation>一个项目最多包含 %1 个场景。</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>场景 %1</translation>
    </message>
    <message>
        <source>Level of %1</source>
        <translation>%1的亮度</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>设定</translation>
    </message>
    <message>
        <source>This device cannot be asked how bright it is. Give it a level once, and the master works from that.</source>
        <translation>无法读取此设备的亮度。设置一次后，总亮度即以此为准。</translation>
    </message>
    <message>
        <source>Level with the master at 100 %</source>
        <translation>总亮度为 100 % 时的亮度</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Try now</source>
        <translation>立即重试</translation>
    </message>
    <message>
        <source>WallDesk also keeps trying by itself.</source>
        <translation>WallDesk 也会自动重试。</translation>
    </message>
    <message>
        <source>Put right</source>
        <translation>纠正</translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation>保持现状</translation>
    </message>
    <message>
        <source>Takes what the cabinets show now for what they should show.</source>
        <translation>将箱体当前的显示视为应有的状态。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Sends the hold to every wall again.</source>
        <translation>将保持状态重新发送到每块屏体。</translation>
    </message>
    <message>
        <source>Set level…</source>
        <translation>设置亮度…</translation>
    </message>
    <message>
        <source>Rejoin</source>
        <translation>重新加入</translation>
    </message>
    <message>
        <source>Puts this screen back under the blackout or the freeze.</source>
        <translation>让此屏幕重新跟随黑屏或冻结。</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Shows the input again.</source>
        <translation>恢复显示输入画面。</translation>
    </message>
    <message>
        <source>on air</source>
        <translation>播出中</translation>
    </message>
    <message>
        <source>since %1</source>
        <translation>自 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n drop-out(s)</source>
        <translation>
            <numerusform>%n 次掉线</numerusform>
        </translation>
    </message>
    <message>
        <source>present</source>
        <translation>有</translation>
    </message>
    <message>
        <source>%1 dark</source>
        <translation>%1 个不亮</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s)</source>
        <translation>
            <numerusform>%n 个箱体</numerusform>
        </translation>
    </message>
    <message>
        <source>fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>ready</source>
        <translation>就绪</translation>
    </message>
    <message>
        <source>Screen</source>
        <comment>what the audience sees</comment>
        <translation>屏幕</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Redundancy</source>
        <translation>冗余</translation>
    </message>
    <message numerus="yes">
        <source>No fault is known on %n screen(s)</source>
        <translation>
            <numerusform>%n 块屏幕均无已知故障</numerusform>
        </translation>
    </message>
    <message>
        <source>Screens that need attention: %1 of %2</source>
        <translation>需要处理的屏幕：%1 / %2</translation>
    </message>
    <message>
        <source>Since %1: %2</source>
        <translation>自 %1 起：%2</translation>
    </message>
    <message>
        <source>Last seen: %1.</source>
        <translation>最后状态：%1。</translation>
    </message>
    <message>
        <source>Its level cannot be read, so the master has none to scale.</source>
        <translation>无法读取其亮度，总亮度无从缩放。</translation>
    </message>
    <message>
        <source>It was set by hand, past the show bar.</source>
        <translation>已手动设置，不受演出栏控制。</translation>
    </message>
    <message>
        <source>It cannot go black, so it is at its lowest step.</source>
        <translation>它不能黑屏，因此处于最低亮度。</translation>
    </message>
    <message>
        <source>It cannot freeze.</source>
        <translation>它不能冻结。</translation>
    </message>
    <message>
        <source>Its parts differ. Set it to make them equal.</source>
        <translation>各部分不一致。重新设置即可统一。</translation>
    </message>
    <message>
        <source>Also: %1.</source>
        <translation>另外：%1。</translation>
    </message>
    <message>
        <source>never seen</source>
        <translation>从未连接</translation>
    </message>
    <message>
        <source>%1 × master</source>
        <translation>%1 × 总亮度</translation>
    </message>
    <message>
        <source>too hot</source>
        <translation>过热</translation>
    </message>
    <message>
        <source>voltage</source>
        <translation>电压</translation>
    </message>
    <message>
        <source>fan</source>
        <translation>风扇</translation>
    </message>
    <message>
        <source>door open</source>
        <translation>箱门打开</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>已释放</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>连接中</translation>
    </message>
    <message>
        <source>Not following</source>
        <translation>未跟随</translation>
    </message>
    <message>
        <source>Excepted</source>
        <translation>例外</translation>
    </message>
    <message>
        <source>Dimmed</source>
        <translation>已调暗</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>已冻结</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>无信号</translation>
    </message>
    <message>
        <source>Still moving</source>
        <translation>仍在播放</translation>
    </message>
    <message>
        <source>No colour</source>
        <translation>无颜色</translation>
    </message>
    <message>
        <source>Amber</source>
        <translation>琥珀</translation>
    </message>
    <message>
        <source>Violet</source>
        <translation>紫</translation>
    </message>
    <message>
        <source>Blackout</source>
        <translation>黑屏</translation>
    </message>
    <message>
        <source>End the blackout</source>
        <translation>结束黑屏</translation>
    </message>
    <message>
        <source>End the freeze</source>
        <translation>结束冻结</translation>
    </message>
    <message>
        <source>Master up</source>
        <translation>总亮度调高</translation>
    </message>
    <message>
        <source>Master down</source>
        <translation>总亮度调低</translation>
    </message>
    <message>
        <source>These drafts were not applied:</source>
        <translation>以下草稿尚未应用：</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Read back from the device.</source>
        <translation>已从设备回读。</translation>
    </message>
    <message>
        <source>The device took it, and cannot be asked what it holds.</source>
        <translation>设备已接受，但无法回读。</translation>
    </message>
    <message>
        <source>On its way to the device.</source>
        <translation>正在发往设备。</translation>
    </message>
    <message>
        <source>The last change failed. This is the last known value.</source>
        <translation>上次更改失败。这是最后已知的值。</translation>
    </message>
    <message>
        <source>It was so, and may have changed since.</source>
        <translation>此前如此，之后可能已改变。</translation>
    </message>
    <message>
        <source>Not read yet, or the device cannot be asked.</source>
        <translation>尚未读取，或设备无法回读。</translation>
    </message>
    <message>
        <source>Answer time</source>
        <translation>应答时间</translation>
    </message>
    <message>
        <source>Time offline</source>
        <translation>离线时间</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 小时</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>%1前</translation>
    </message>
    <message>
        <source>Save the health report</source>
        <translation>保存健康报告</translation>
    </message>
    <message>
        <source>The report is saved as %1</source>
        <translation>报告已保存为 %1</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>PDF 文件</translation>
    </message>
    <message>
        <source>own: %1</source>
        <translation>自身：%1</translation>
    </message>
    <message>
        <source>The file is not a whole ZIP archive: it is cut short, damaged or of another kind. Get it again.</source>
        <translation>该文件不是完整的 ZIP 压缩包：可能被截断、已损坏或类型不对。请重新获取。</translation>
    </message>
    <message>
        <source>The archive holds more than %1 files. Unpack it, and choose one.</source>
        <translation>压缩包含有超过 %1 个文件。请解压后选择其中一个。</translation>
    </message>
    <message>
        <source>The archive would unpack to more than %1 MB, so it is not the file that is meant.</source>
        <translation>压缩包解压后超过 %1 MB，因此不是所需的文件。</translation>
    </message>
    <message>
        <source>apply the layout</source>
        <translation>应用布局</translation>
    </message>
    <message>
        <source>recalculate</source>
        <translation>重新计算</translation>
    </message>
    <message>
        <source>cabinet size</source>
        <translation>箱体尺寸</translation>
    </message>
    <message>
        <source>The cabinet file is cut short or damaged. Get it again from the cabinet&apos;s maker.</source>
        <translation>箱体文件被截断或已损坏。请向箱体厂家重新索取。</translation>
    </message>
    <message>
        <source>The file does not say which modules it is for, so it cannot be checked. Save it again in NovaLCT.</source>
        <translation>文件未说明适用的模组，无法检查。请在 NovaLCT 中重新保存。</translation>
    </message>
    <message>
        <source>The file&apos;s description is nested too deeply, or declares entities, as none from NovaLCT does.</source>
        <translation>文件的描述嵌套过深或声明了实体，NovaLCT 的文件不会如此。</translation>
    </message>
    <message>
        <source>Record %1 of the file is of a kind that WallDesk does not know. Send this file with NovaLCT.</source>
        <translation>文件的第 %1 条记录是 WallDesk 不认识的类型。请用 NovaLCT 发送此文件。</translation>
    </message>
    <message>
        <source>The file has over %1 records or waits for over five minutes, so it is probably damaged.</source>
        <translation>文件超过 %1 条记录或等待超过五分钟，可能已损坏。</translation>
    </message>
    <message>
        <source>This is XML, as an older .rcfg is. Open it in NovaLCT, and save it as .rcfgx.</source>
        <translation>这是 XML，类似旧的 .rcfg 文件。请在 NovaLCT 中打开并另存为 .rcfgx。</translation>
    </message>
    <message>
        <source>This is not an .rcfgx, which holds one .bin. An NCP package, or an archive of several files, cannot be sent.</source>
        <translation>这不是 .rcfgx（其中应只有一个 .bin）。无法发送 NCP 包或含多个文件的压缩包。</translation>
    </message>
    <message>
        <source>Counting the cabinets</source>
        <translation>正在清点箱体</translation>
    </message>
    <message>
        <source>Sender %1 is set as the backup of another unit, and a layout would end that. Use NovaLCT.</source>
        <translation>发送卡 %1 被设为另一台设备的备份，发送布局会取消该设置。请使用 NovaLCT。</translation>
    </message>
    <message>
        <source>%1 is set as a backup, but of no one port of its own sender. A layout would end that. Use NovaLCT, or clear its redundancy there.</source>
        <translation>%1 被设为备份，但无法对应本发送卡的某个网口。发送布局会取消该设置。请使用 NovaLCT，或在其中清除冗余。</translation>
    </message>
    <message>
        <source>A further sender in the chain has backup ports, which a layout would end. Add senders=%1 to the address.</source>
        <translation>级联中的另一张发送卡设有备份网口，发送布局会将其取消。请在地址中加上 senders=%1。</translation>
    </message>
    <message>
        <source>Reading the layout</source>
        <translation>正在读取布局</translation>
    </message>
    <message>
        <source>Keeping a copy of the present layout</source>
        <translation>正在保存当前布局的副本</translation>
    </message>
    <message>
        <source>Reading it back</source>
        <translation>正在回读</translation>
    </message>
    <message>
        <source>Sending the layout</source>
        <translation>正在发送布局</translation>
    </message>
    <message>
        <source>Putting the layout back</source>
        <translation>正在恢复布局</translation>
    </message>
    <message>
        <source>The sender has no layout in force, or no cabinet answers. Send a layout first, with the wall switched on.</source>
        <translation>发送卡没有生效的布局，或没有箱体应答。请先在屏幕通电时发送布局。</translation>
    </message>
    <message>
        <source>Storing the layout</source>
        <translation>正在固化布局</translation>
    </message>
    <message>
        <source>Sending the cabinet file</source>
        <translation>正在发送箱体文件</translation>
    </message>
    <message>
        <source>%1 has no place in the sender&apos;s layout. Send a layout that has it first.</source>
        <translation>发送卡的布局中没有%1的位置。请先发送包含它的布局。</translation>
    </message>
    <message>
        <source>Giving it its size</source>
        <translation>正在设置尺寸</translation>
    </message>
    <message>
        <source>The %1 is set up in another way, which WallDesk does not know. Use NovaLCT for its screen connection.</source>
        <translation>%1 的配置方式不同，WallDesk 不支持。请用 NovaLCT 设置其显示屏连接。</translation>
    </message>
    <message>
        <source>Taurus player</source>
        <translation>Taurus 播放器</translation>
    </message>
    <message>
        <source>The model %1 is not known, and nor is how it takes a layout. Use NovaLCT for its screen connection.</source>
        <translation>型号 %1 未知，其接收布局的方式也未知。请用 NovaLCT 设置其显示屏连接。</translation>
    </message>
    <message>
        <source>Register %1</source>
        <translation>寄存器 %1</translation>
    </message>
    <message>
        <source>The cabinets need %1 s more. Keep their power on.</source>
        <translation>箱体还需要 %1 秒。请勿断电。</translation>
    </message>
    <message>
        <source>%1 reads back as something other than what was written.</source>
        <translation>%1 回读的内容与写入的不同。</translation>
    </message>
    <message>
        <source>Write %1 of the copy is damaged, or is no part of a layout.</source>
        <translation>副本的第 %1 项写入已损坏，或不属于布局。</translation>
    </message>
    <message>
        <source>%1, device type %2</source>
        <translation>%1，设备类型 %2</translation>
    </message>
    <message>
        <source>driver chip %1, not %2</source>
        <translation>驱动芯片为 %1，而非 %2</translation>
    </message>
    <message>
        <source>scan 1/%1, not 1/%2</source>
        <translation>扫描为 1/%1，而非 1/%2</translation>
    </message>
    <message>
        <source>modules of %1, not %2</source>
        <translation>模组为 %1，而非 %2</translation>
    </message>
    <message>
        <source>Cabinets are named by sender, port and card.</source>
        <translation>箱体由发送卡、网口和接收卡指定。</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 及另外 %n 个</numerusform>
        </translation>
    </message>
    <message>
        <source>its neighbours differ too, so none can be taken for right</source>
        <translation>相邻箱体也各不相同，无法判断哪个正确</translation>
    </message>
    <message>
        <source>Only %1 of %2 cabinets answer afterwards.</source>
        <translation>之后 %2 个箱体中只有 %1 个应答。</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>模组</translation>
    </message>
    <message>
        <source>Driver chip</source>
        <translation>驱动芯片</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Receiving card</source>
        <translation>接收卡</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>记录数</translation>
    </message>
    <message>
        <source>Made with</source>
        <translation>创建工具</translation>
    </message>
    <message>
        <source>The whole wall</source>
        <translation>整个屏幕</translation>
    </message>
    <message numerus="yes">
        <source>%1: the settings of %n cabinet(s) are replaced by the file&apos;s.</source>
        <translation>
            <numerusform>%1：%n 个箱体的设置将被文件中的设置替换。</numerusform>
        </translation>
    </message>
    <message>
        <source>The file sets its own colour and gamma, and a brightness of %1 %.</source>
        <translation>文件会设置自己的色彩和伽马，以及 %1 % 的亮度。</translation>
    </message>
    <message>
        <source>It sets the size to %1. Where the layout has another, send the layout again.</source>
        <translation>它会把尺寸设为 %1。若布局中的尺寸不同，请重新发送布局。</translation>
    </message>
    <message>
        <source>It is given the size of its place in the layout, %1.</source>
        <translation>它将获得其在布局中位置的尺寸：%1。</translation>
    </message>
    <message>
        <source>It is at the file&apos;s brightness for a moment, and then gets its screen&apos;s levels: %1.</source>
        <translation>它会短暂处于文件的亮度，随后获得所在屏幕的设置：%1。</translation>
    </message>
    <message>
        <source>A cabinet file cannot be put back. Until it is stored, a power cycle brings back what the cabinets had.</source>
        <translation>箱体文件发送后无法撤回。固化之前，断电重启会恢复箱体原有配置。</translation>
    </message>
    <message>
        <source>The file is for other cabinets.</source>
        <translation>该文件适用于其他箱体。</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>未写入任何内容。</translation>
    </message>
    <message>
        <source>The cabinets may have only part of the file, and nothing is stored. Send it again, or switch them off and on.</source>
        <translation>箱体可能只收到部分文件，且未固化。请重新发送，或将其断电重启。</translation>
    </message>
    <message>
        <source>The file was sent, but not stored. %1</source>
        <translation>文件已发送，但未固化。%1</translation>
    </message>
    <message>
        <source>A drawing holds at most %1 cabinets.</source>
        <translation>一张图最多容纳 %1 个箱体。</translation>
    </message>
    <message>
        <source>the cabinet at %1, %2</source>
        <translation>位于 %1, %2 的箱体</translation>
    </message>
    <message>
        <source>Cabinets overlap: %1 and %2.</source>
        <translation>箱体重叠：%1 与 %2。</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s) without a cable. Draw it, or mark them as blank.</source>
        <translation>
            <numerusform>%n 个箱体没有走线。请绘制走线，或标记为留空。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the address counts %n sender(s). Correct the layout, or senders= in the address.</source>
        <translation>
            <numerusform>地址中只有 %n 张发送卡。请修改布局或地址中的 senders=。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the sender has only %n port(s).</source>
        <translation>
            <numerusform>发送卡只有 %n 个网口。</numerusform>
        </translation>
    </message>
    <message>
        <source>it is the backup of %1, and can have no cabinets of its own.</source>
        <translation>它是%1的备份，不能有自己的箱体。</translation>
    </message>
    <message>
        <source>its cabinets must be numbered from 1, without a gap.</source>
        <translation>其箱体必须从 1 开始连续编号。</translation>
    </message>
    <message>
        <source>a port takes at most %1 cabinets.</source>
        <translation>一个网口最多带 %1 个箱体。</translation>
    </message>
    <message>
        <source>%1: the rectangle around its cabinets has %2 pixels, and a port carries %3 at 60 Hz. Give some to another port.</source>
        <translation>%1：其箱体的外接矩形有 %2 像素，而一个网口在 60 Hz 下只能带载 %3。请把部分箱体分给其他网口。</translation>
    </message>
    <message>
        <source>%1: %2 drawn, %3 answer</source>
        <translation>%1：已绘制 %2，应答 %3</translation>
    </message>
    <message>
        <source>Every cabinet must lie between 0 and %1.</source>
        <translation>每个箱体必须位于 0 到 %1 之间。</translation>
    </message>
    <message>
        <source>The layout reaches to %1 x %2, and the input is set to %3 x %4. What lies beyond it stays dark.</source>
        <translation>布局延伸到 %1 x %2，而输入设为 %3 x %4。超出部分不会点亮。</translation>
    </message>
    <message>
        <source>%1: stays as it is.</source>
        <translation>%1：保持不变。</translation>
    </message>
    <message>
        <source>%1: %2 of %3 cabinets get a new place or size, within %4 x %5 at %6, %7.</source>
        <translation>%1：%3 个箱体中有 %2 个改变位置或尺寸，范围 %4 x %5，位于 %6, %7。</translation>
    </message>
    <message>
        <source>%1 is the backup of %2, which has no cabinets in this layout. Give it some, or clear the redundancy in NovaLCT.</source>
        <translation>%1 是%2的备份，而后者在此布局中没有箱体。请为其分配箱体，或在 NovaLCT 中清除冗余。</translation>
    </message>
    <message>
        <source>%1 is the backup of %2. Sending clears that; it is then set again, with the new layout.</source>
        <translation>%1 是%2的备份。发送会清除该设置，随后按新布局重新设置。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port.</source>
        <translation>“%1”不是网口。</translation>
    </message>
    <message>
        <source>copy of a layout</source>
        <translation>布局副本</translation>
    </message>
    <message>
        <source>This is not a copy of a layout.</source>
        <translation>这不是布局副本。</translation>
    </message>
    <message>
        <source>%1: %2 Delete the file to go on without it.</source>
        <translation>%1：%2 删除该文件即可继续。</translation>
    </message>
    <message>
        <source>The layout is too large to keep a copy of.</source>
        <translation>布局过大，无法保存副本。</translation>
    </message>
    <message>
        <source>%1 could not be renamed.</source>
        <translation>无法重命名 %1。</translation>
    </message>
    <message>
        <source>The wall has only part of a layout, and may be scrambled or dark. Send it again, or put the earlier one back.</source>
        <translation>屏幕只收到部分布局，画面可能错乱或不亮。请重新发送，或恢复原布局。</translation>
    </message>
    <message>
        <source>No copy of the present layout could be kept, so nothing was written. %1</source>
        <translation>无法保存当前布局的副本，因此未写入任何内容。%1</translation>
    </message>
    <message>
        <source>The copy is from a %1, and this is a %2. Connect that unit, or send a layout.</source>
        <translation>副本来自 %1，而这台是 %2。请连接那台设备，或发送布局。</translation>
    </message>
    <message>
        <source>The layout is in force, but may not be wholly stored. Keep the power on, and store it again.</source>
        <translation>布局已生效，但可能未完全固化。请保持通电并再次固化。</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n cabinet(s), from the one at %2, %3 to the one at %4, %5; %6 pixels.</source>
        <translation>
            <numerusform>%1：%n 个箱体，从 %2, %3 处到 %4, %5 处；%6 像素。</numerusform>
        </translation>
    </message>
    <message>
        <source>Backup from its far end to %1.</source>
        <translation>备份线从末端接到%1。</translation>
    </message>
    <message>
        <source>Each cable enters at its dot. 2.5 is port 2, cabinet 5.</source>
        <translation>每条线从圆点处进入。2.5 表示网口 2 的第 5 个箱体。</translation>
    </message>
    <message>
        <source>cabling, from the front</source>
        <translation>走线（正面）</translation>
    </message>
    <message>
        <source>cabling, from behind</source>
        <translation>走线（背面）</translation>
    </message>
    <message>
        <source>ports</source>
        <translation>网口</translation>
    </message>
    <message>
        <source>These writes follow other people&apos;s captures of NovaLCT. We have tried none of them on hardware.</source>
        <translation>这些写入依据他人对 NovaLCT 的抓包。我们未在硬件上试过其中任何一项。</translation>
    </message>
    <message>
        <source>Send it in spite of that</source>
        <translation>仍然发送</translation>
    </message>
    <message>
        <source>Nothing was written. Mend what is marked, or tick the box.</source>
        <translation>未写入任何内容。请修正标出的问题，或勾选复选框。</translation>
    </message>
    <message>
        <source>Add cabinets</source>
        <translation>添加箱体</translation>
    </message>
    <message>
        <source>Columns and rows</source>
        <translation>列数和行数</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>绘制</translation>
    </message>
    <message>
        <source>No cabinet answers, so their size is not known.</source>
        <translation>没有箱体应答，尺寸未知。</translation>
    </message>
    <message>
        <source>Cabinets that answer: %1. Most report a size of %2 × %3.</source>
        <translation>应答的箱体：%1 个。多数报告的尺寸为 %2 × %3。</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列数</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>Cabinet width</source>
        <translation>箱体宽度</translation>
    </message>
    <message>
        <source>Cabinet height</source>
        <translation>箱体高度</translation>
    </message>
    <message>
        <source>Left edge in the picture</source>
        <translation>在画面中的左边缘</translation>
    </message>
    <message>
        <source>Top edge in the picture</source>
        <translation>在画面中的上边缘</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>other configuration</source>
        <translation>配置不同</translation>
    </message>
    <message numerus="yes">
        <source>its settings differ in %n byte(s)</source>
        <translation>
            <numerusform>其设置有 %n 个字节不同</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: the layout loses its %n cabinet(s).</source>
        <translation>
            <numerusform>%1：其 %n 个箱体将从布局中移除。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No answer from %n cabinet(s), and so no size for them. Send again when all answer.</source>
        <translation>
            <numerusform>%n 个无应答的箱体无法设置尺寸。请在其应答后重新发送。</numerusform>
        </translation>
    </message>
    <message>
        <source>Line %1: the heading needs exactly one column &quot;%2&quot;.</source>
        <translation>第 %1 行：表头必须恰好有一列“%2”。</translation>
    </message>
    <message>
        <source>%1 is running on its backup line, which a layout would cut. Mend the main cable first.</source>
        <translation>%1正通过备份线工作，发送布局会将其切断。请先修复主线。</translation>
    </message>
    <message>
        <source>Some cabinets do not answer, and could not be given their size back.</source>
        <translation>部分箱体无应答，无法恢复其尺寸。</translation>
    </message>
    <message>
        <source>%1 is black, frozen or shows a test pattern, and might start that way. End that, then store.</source>
        <translation>%1处于黑屏、冻结或测试画面状态，开机时可能保持如此。请先结束再固化。</translation>
    </message>
    <message>
        <source>%1 has been made a backup since, and putting back would end that. Send the earlier layout instead, which keeps it.</source>
        <translation>%1此后已被设为备份，恢复会取消该设置。请改为发送原布局，这样会保留备份。</translation>
    </message>
    <message>
        <source>Cleared. %1: %2</source>
        <translation>已解除。%1：%2</translation>
    </message>
    <message>
        <source>Alarms raised: %1. Cleared: %2.</source>
        <translation>新告警：%1。已解除：%2。</translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>另有 %n 条。</numerusform>
        </translation>
    </message>
    <message>
        <source>This is a test from WallDesk. Alarms will arrive here.</source>
        <translation>这是来自 WallDesk 的测试。告警将发送到这里。</translation>
    </message>
    <message>
        <source>It needs a &quot;%1&quot;.</source>
        <translation>缺少 &quot;%1&quot;。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number.</source>
        <translation>&quot;%1&quot; 必须是整数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a device, a screen or a group. Without one, there are: %2.</source>
        <translation>&quot;%1&quot; 需要指定设备、屏幕或分组。不指定时可用：%2。</translation>
    </message>
    <message>
        <source>%1 is not a number, so it has no steps. Set its value instead.</source>
        <translation>%1 不是数值，无法步进。请直接设定其值。</translation>
    </message>
    <message>
        <source>A step is a number, such as 5 or -5, and not &quot;%1&quot;.</source>
        <translation>步进量应为数字，如 5 或 -5，而不是 &quot;%1&quot;。</translation>
    </message>
    <message>
        <source>%1 is not a switch, so it cannot be toggled. Set its value instead.</source>
        <translation>%1 不是开关，无法切换。请直接设定其值。</translation>
    </message>
    <message>
        <source>A fader goes from 0 to 1, and not to &quot;%1&quot;.</source>
        <translation>推子的范围是 0 到 1，不能是 &quot;%1&quot;。</translation>
    </message>
    <message>
        <source>%1 has no range for a fader. Set its value instead.</source>
        <translation>%1 没有可供推子使用的范围。请直接设定其值。</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>总亮度</translation>
    </message>
    <message>
        <source>GO</source>
        <translation>GO</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>There is no device, screen or group &quot;%1&quot;.</source>
        <translation>没有名为 &quot;%1&quot; 的设备、屏幕或分组。</translation>
    </message>
    <message>
        <source>A packet from %1 is damaged, or is not %2. Check what the sender is set to.</source>
        <translation>来自 %1 的数据包已损坏，或不是 %2。请检查发送方的设置。</translation>
    </message>
    <message>
        <source>%1 has no number %2; its last is %3.</source>
        <translation>%1 没有第 %2 项；最后一项是 %3。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place on the network. Write an IP address and a port, such as 127.0.0.1:8080.</source>
        <translation>&quot;%1&quot; 不是网络位置。请填写 IP 地址和端口，如 127.0.0.1:8080。</translation>
    </message>
    <message>
        <source>Cannot listen on %1. Another program may have the port; choose another.</source>
        <translation>无法在 %1 上监听。端口可能被其他程序占用，请另选一个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a sender. Write an IP address, or a subnet such as 192.0.2.0/24.</source>
        <translation>“%1”不是有效的发送方。请填写 IP 地址或子网，例如 192.0.2.0/24。</translation>
    </message>
    <message>
        <source>OSC feedback cannot go to %1. Give the address and the port on which the surface listens, which are not WallDesk&apos;s own.</source>
        <translation>OSC 反馈不能发送到 %1。请填写控制面板监听的地址和端口，而不是 WallDesk 自己的。</translation>
    </message>
    <message>
        <source>Enter the webhook&apos;s http or https address first.</source>
        <translation>请先填写 Webhook 的 http 或 https 地址。</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>正在发送…</translation>
    </message>
    <message>
        <source>The webhook took the test. Look for it where your alarms should arrive.</source>
        <translation>Webhook 已接受测试。请到应接收告警的位置查看。</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Send test</source>
        <translation>发送测试</translation>
    </message>
    <message>
        <source>Alarms are posted there. The address is saved in the project.</source>
        <translation>告警会发送到该地址。地址保存在项目中。</translation>
    </message>
    <message>
        <source>User</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>No login</source>
        <translation>无需登录</translation>
    </message>
    <message>
        <source>The page %1 is larger than the limit of 16 MB.</source>
        <translation>页面 %1 超过了 16 MB 的上限。</translation>
    </message>
    <message>
        <source>Luminance</source>
        <translation>亮度（尼特）</translation>
    </message>
    <message>
        <source>Look for cabinets again</source>
        <translation>重新查找箱体</translation>
    </message>
    <message>
        <source>If the processor asks for a login, name the user, and test the connection to enter the password.</source>
        <translation>若处理器要求登录，请填写用户，并测试连接以输入密码。</translation>
    </message>
    <message>
        <source>no signal</source>
        <translation>无信号</translation>
    </message>
    <message>
        <source>%1 does not run over %2. It runs over: %3.</source>
        <translation>%1 不支持 %2。支持：%3。</translation>
    </message>
    <message>
        <source>If IP control is off, switch it on in Tessera&apos;s Live Control tile.</source>
        <translation>若 IP 控制已关闭，请在 Tessera 的 Live Control 磁贴中开启。</translation>
    </message>
    <message>
        <source>The processor refused %1: &quot;%2&quot;.</source>
        <translation>处理器拒绝了 %1：&quot;%2&quot;。</translation>
    </message>
    <message>
        <source>Open a project on it.</source>
        <translation>请在其上打开一个项目。</translation>
    </message>
    <message>
        <source>Check that it has this value.</source>
        <translation>请确认它有此值。</translation>
    </message>
    <message>
        <source>Nits at 100 %</source>
        <translation>100 % 时的尼特数</translation>
    </message>
    <message>
        <source>Not known: the level is set in nits</source>
        <translation>未知：亮度以尼特设定</translation>
    </message>
    <message>
        <source>Switch on IP control in Tessera&apos;s Live Control tile. The processor does not say how bright its panels can be: for a level in percent, give their nits.</source>
        <translation>请在 Tessera 的 Live Control 磁贴中开启 IP 控制。处理器不报告箱体的最高亮度：若要用百分比，请填写其尼特数。</translation>
    </message>
    <message>
        <source>A brightness limit, the panels&apos; own maximum or another program may be overriding it.</source>
        <translation>可能被亮度上限、箱体自身的最大值或其他程序覆盖。</translation>
    </message>
    <message>
        <source>For: %1</source>
        <translation>颁发给：%1</translation>
    </message>
    <message>
        <source>Issued by: %1</source>
        <translation>颁发者：%1</translation>
    </message>
    <message>
        <source>Valid: %1 to %2</source>
        <translation>有效期：%1 至 %2</translation>
    </message>
    <message>
        <source>A certificate is named by its SHA-256 fingerprint: 32 pairs of hex digits.</source>
        <translation>证书以其 SHA-256 指纹指定：32 对十六进制数字。</translation>
    </message>
    <message>
        <source>An address holds no password. Name the user with ?user=NAME, and give the password when it is asked for.</source>
        <translation>地址中不能包含密码。请用 ?user=名称 指定用户，并在提示时提供密码。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a link. Use serial, tcp, udp, http or https.</source>
        <translation>&quot;%1&quot; 不是连接方式。请使用 serial、tcp、udp、http 或 https。</translation>
    </message>
    <message>
        <source>The system&apos;s keychain cannot be used: %1</source>
        <translation>无法使用系统钥匙串：%1</translation>
    </message>
    <message>
        <source>Only %1 of %2 panels are online</source>
        <translation>%2 个箱体中仅 %1 个在线</translation>
    </message>
    <message>
        <source>Panels that report an error: %1</source>
        <translation>报告错误的箱体：%1</translation>
    </message>
    <message>
        <source>Log in…</source>
        <translation>登录…</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>证书…</translation>
    </message>
    <message>
        <source>With an error</source>
        <translation>有错误</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>处理器</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>警报</translation>
    </message>
    <message>
        <source>Log in to %1</source>
        <translation>登录到 %1</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>登录</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>It is kept in this computer&apos;s keychain, and never in the project.</source>
        <translation>密码保存在本机的钥匙串中，绝不写入项目。</translation>
    </message>
    <message>
        <source>Over HTTP, others on the network may be able to read it. HTTPS hides it.</source>
        <translation>通过 HTTP 时，网络中的其他人可能读到密码。HTTPS 可将其隐藏。</translation>
    </message>
    <message>
        <source>Enter the password.</source>
        <translation>请输入密码。</translation>
    </message>
    <message>
        <source>The password holds only until WallDesk is closed.</source>
        <translation>密码仅在 WallDesk 关闭前有效。</translation>
    </message>
    <message>
        <source>Certificate of %1</source>
        <translation>%1 的证书</translation>
    </message>
    <message>
        <source>Accept it</source>
        <translation>接受</translation>
    </message>
    <message>
        <source>Nobody whom this computer trusts vouches for this certificate, which is usual for a processor. Accept it only if it is the one that the device itself shows. WallDesk then remembers it, and asks again if it changes.</source>
        <translation>没有本机信任的机构为此证书担保，这对处理器来说很常见。仅当它与设备自身显示的一致时才接受。WallDesk 会记住它，证书变化时会再次询问。</translation>
    </message>
    <message>
        <source>The answer for %1 is damaged, or is not a Tessera&apos;s. Check the address.</source>
        <translation>%1 的应答已损坏，或不是来自 Tessera。请检查地址。</translation>
    </message>
    <message>
        <source>Cannot replace %1: %2. Close the program that has it open, or choose another name.</source>
        <translation>无法替换 %1：%2。请关闭正在使用它的程序，或选择其他名称。</translation>
    </message>
    <message>
        <source>There is no serial port %1. Check its name, and that the adapter is plugged in.</source>
        <translation>没有串口 %1。请检查名称以及适配器是否插好。</translation>
    </message>
    <message>
        <source>If Device Manager does not list it under Ports, install its driver.</source>
        <translation>如果设备管理器的“端口”下没有它，请安装其驱动程序。</translation>
    </message>
    <message>
        <source>Some adapters need a driver, which you must then allow in System Settings.</source>
        <translation>某些适配器需要驱动程序，安装后还须在“系统设置”中允许。</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>The file has more than %1 rows, so it is no spreadsheet.</source>
        <translation>文件超过 %1 行，因此不是电子表格。</translation>
    </message>
    <message>
        <source>Line %1 has more than %2 cells, so this is no spreadsheet.</source>
        <translation>第 %1 行超过 %2 个单元格，因此这不是电子表格。</translation>
    </message>
    <message>
        <source>Line %1 opens a quote that is never closed. Close or remove it.</source>
        <translation>第 %1 行的引号没有闭合。请将其闭合或删除。</translation>
    </message>
    <message>
        <source>%1: the sender does not have the places that were sent.</source>
        <translation>%1：发送卡上不是已发送的位置。</translation>
    </message>
    <message>
        <source>no answer.</source>
        <translation>无应答。</translation>
    </message>
    <message>
        <source>reports a size of %1, and was sent %2.</source>
        <translation>报告的尺寸为 %1，而发送的是 %2。</translation>
    </message>
    <message>
        <source>The wall does not hold the layout that was last sent. It may have lost power since.</source>
        <translation>屏体上不是最后发送的布局。此后它可能断过电。</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more difference(s).</source>
        <translation>
            <numerusform>另有 %n 处差异。</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was written. Send the layout again, and then store it.</source>
        <translation>未写入任何内容。请重新发送布局，然后固化。</translation>
    </message>
    <message>
        <source>Cable loops closed: %1</source>
        <translation>已闭合的线缆环路：%1</translation>
    </message>
    <message>
        <source>Cable loops broken or not cabled: %1</source>
        <translation>断开或未连接的线缆环路：%1</translation>
    </message>
    <message>
        <source>Cable loops wrongly cabled: %1</source>
        <translation>接线错误的线缆环路：%1</translation>
    </message>
    <message>
        <source>record of a sent layout</source>
        <translation>已发送布局的记录</translation>
    </message>
    <message>
        <source>This is not a record of a sent layout.</source>
        <translation>这不是已发送布局的记录。</translation>
    </message>
    <message>
        <source>%1 could not be deleted.</source>
        <translation>无法删除 %1。</translation>
    </message>
    <message>
        <source>Line %1 opens a quote that takes in the cabinets below it. Close or remove it.</source>
        <translation>第 %1 行的引号把下面的箱体也括了进去。请将其闭合或删除。</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a cabinet&apos;s place. Write sender,port,card,x,y,width,height, or name the columns in a heading.</source>
        <translation>第 %1 行：“%2”不是箱体的位置。请写 sender,port,card,x,y,width,height，或在标题行中为各列命名。</translation>
    </message>
    <message>
        <source>Line %1 has more cells than the heading. Name each column, and put quotes around a cell that holds the separator.</source>
        <translation>第 %1 行的单元格多于标题行。请为每列命名，并给含有分隔符的单元格加上引号。</translation>
    </message>
    <message>
        <source>Line %1: the column %2 is empty. Fill it in.</source>
        <translation>第 %1 行：%2 列为空。请填写。</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; in the column %3 may have a thousands separator or decimals. Format the numbers without either, and save the file again.</source>
        <translation>第 %1 行：%3 列中的“%2”可能带有千位分隔符或小数。请将数字设为两者都不带的格式，再重新保存文件。</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; in the column %3 is not a whole number in plain digits.</source>
        <translation>第 %1 行：%3 列中的“%2”不是纯数字的整数。</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; in the column %3 is too large for any wall.</source>
        <translation>第 %1 行：%3 列中的“%2”对任何屏体来说都太大。</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; in the column %3 must be 1 or more.</source>
        <translation>第 %1 行：%3 列中的“%2”必须不小于 1。</translation>
    </message>
    <message>
        <source>Line %1: a layout holds at most %2 cabinets. Make one file for each device.</source>
        <translation>第 %1 行：一个布局最多包含 %2 个箱体。请为每台设备各建一个文件。</translation>
    </message>
    <message>
        <source>a project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Open it with File &gt; Open, or run it with walldeskctl serve.</source>
        <translation>请用“文件 &gt; 打开”打开它，或用 walldeskctl serve 运行它。</translation>
    </message>
    <message>
        <source>a backup of a device</source>
        <translation>设备的备份</translation>
    </message>
    <message>
        <source>Restore it under Setup &gt; Backup and check, or with walldeskctl restore.</source>
        <translation>请在“设置 &gt; 备份与检查”中或用 walldeskctl restore 恢复它。</translation>
    </message>
    <message>
        <source>a cabinet layout</source>
        <translation>箱体布局</translation>
    </message>
    <message>
        <source>Open it on the Screen connection tab, or with walldeskctl layout.</source>
        <translation>请在“显示屏连接”选项卡中或用 walldeskctl layout 打开它。</translation>
    </message>
    <message>
        <source>WallDesk&apos;s copy of an overwritten layout</source>
        <translation>WallDesk 为被覆盖的布局保留的副本</translation>
    </message>
    <message>
        <source>Put back on the Screen connection tab, and walldeskctl layout --put-back, find it by themselves in the data folder.</source>
        <translation>“显示屏连接”选项卡中的“还原”和 walldeskctl layout --put-back 会自行在数据文件夹中找到它。</translation>
    </message>
    <message>
        <source>WallDesk&apos;s record of a sent layout</source>
        <translation>WallDesk 对已发送布局的记录</translation>
    </message>
    <message>
        <source>Store finds it by itself in the data folder.</source>
        <translation>“固化”会自行在数据文件夹中找到它。</translation>
    </message>
    <message>
        <source>a cabinet file</source>
        <translation>箱体文件</translation>
    </message>
    <message>
        <source>Open it on the Cabinet files tab, or with walldeskctl cabinet.</source>
        <translation>请在“箱体文件”选项卡中或用 walldeskctl cabinet 打开它。</translation>
    </message>
    <message>
        <source>an EDID</source>
        <translation>EDID</translation>
    </message>
    <message>
        <source>Import it under Setup &gt; Input.</source>
        <translation>请在“设置 &gt; 输入”中导入它。</translation>
    </message>
    <message>
        <source>a project&apos;s history</source>
        <translation>项目的历史记录</translation>
    </message>
    <message>
        <source>It opens with the project of the same name, or with walldeskctl serve --history.</source>
        <translation>它会随同名项目一起打开，也可用 walldeskctl serve --history 打开。</translation>
    </message>
    <message>
        <source>an export of readings</source>
        <translation>导出的读数</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet.</source>
        <translation>请用电子表格程序打开它。</translation>
    </message>
    <message>
        <source>your state of a project</source>
        <translation>您的项目状态</translation>
    </message>
    <message>
        <source>WallDesk reads it from the data folder when that project opens.</source>
        <translation>打开该项目时，WallDesk 会从数据文件夹读取它。</translation>
    </message>
    <message>
        <source>a copy of unsaved edits</source>
        <translation>未保存修改的副本</translation>
    </message>
    <message>
        <source>The window offers it back when it starts after a crash.</source>
        <translation>崩溃后再次启动时，窗口会提示恢复它。</translation>
    </message>
    <message>
        <source>a support bundle</source>
        <translation>支持包</translation>
    </message>
    <message>
        <source>Read it in a text editor, or attach it to a report of a fault.</source>
        <translation>请用文本编辑器阅读，或将其附在故障报告中。</translation>
    </message>
    <message>
        <source>a spreadsheet&apos;s workbook</source>
        <translation>电子表格工作簿</translation>
    </message>
    <message>
        <source>If it holds a cabinet layout, save that sheet as CSV.</source>
        <translation>如果其中有箱体布局，请将该工作表另存为 CSV。</translation>
    </message>
    <message>
        <source>a password or a token</source>
        <translation>密码或令牌</translation>
    </message>
    <message>
        <source>%1 is %2, not %3. %4</source>
        <translation>%1 是%2，而不是%3。%4</translation>
    </message>
    <message>
        <source>Tiles in safe mode, which show no video: %1</source>
        <translation>处于安全模式、不显示视频的箱体：%1</translation>
    </message>
    <message>
        <source>%1: the tile is in safe mode, and shows no video</source>
        <translation>%1：箱体处于安全模式，不显示视频</translation>
    </message>
    <message>
        <source>Tiles in safe mode, which show no video: %1. The first: %2</source>
        <translation>处于安全模式、不显示视频的箱体：%1。第一个：%2</translation>
    </message>
    <message>
        <source>The wall has only part of the layout that was last sent, and storing would keep that. Nothing was written. Send the layout again, or put the earlier one back.</source>
        <translation>屏体上只有最后发送的布局的一部分，固化会把这种状态保留下来。未写入任何内容。请重新发送布局，或还原先前的布局。</translation>
    </message>
    <message>
        <source>The wall was blacked out meanwhile, and its cabinets might start that way, so they have not stored. End the blackout.</source>
        <translation>屏体在此期间被黑屏，箱体可能会以黑屏状态启动，因此未固化。请结束黑屏。</translation>
    </message>
    <message>
        <source>Sender %1 does not have the screen size that was sent.</source>
        <translation>发送卡 %1 上不是已发送的屏幕尺寸。</translation>
    </message>
    <message>
        <source>Screen %1 of the file is a virtual-pixel screen (mode %2). WallDesk would switch its virtual pixels off, so send this file with NovaLCT.</source>
        <translation>文件中的屏幕 %1 是虚拟像素屏（模式 %2）。WallDesk 会关闭其虚拟像素，请用 NovaLCT 发送此文件。</translation>
    </message>
    <message>
        <source>%1: its cabinets lie in more separate rectangles than the sender can route to one port. Give some to another port.</source>
        <translation>%1：其箱体分布的独立矩形多于发送卡能分配给一个端口的数量。请将一部分改接到其他端口。</translation>
    </message>
    <message>
        <source>Sender %1 drives a virtual-pixel screen (mode %2). WallDesk would switch its virtual pixels off, so use NovaLCT for its screen connection.</source>
        <translation>发送卡 %1 驱动的是虚拟像素屏（模式 %2）。WallDesk 会关闭其虚拟像素，请用 NovaLCT 设置其显示屏连接。</translation>
    </message>
    <message>
        <source>The sender&apos;s rotation is switched off, as NovaLCT does it.</source>
        <translation>发送卡的旋转将被关闭，与 NovaLCT 的做法相同。</translation>
    </message>
    <message>
        <source>The sender&apos;s 3D offset is set to the right edge of the picture, as NovaLCT does it.</source>
        <translation>发送卡的 3D 偏移将设为画面右边缘，与 NovaLCT 的做法相同。</translation>
    </message>
    <message>
        <source>The %1 keeps a second layout for its web interface, which WallDesk does not write. It may start with that one, so switch it off and on to check before the show.</source>
        <translation>%1 为其网页界面另存有一份布局，WallDesk 不会写入它。设备可能以那份布局启动，请在演出前断电重启检查。</translation>
    </message>
    <message>
        <source>reports %1.</source>
        <translation>报告 %1。</translation>
    </message>
    <message>
        <source>does not name its driver chip, so it may have another than the file is for.</source>
        <translation>未报告其驱动芯片，因此可能与文件适用的芯片不同。</translation>
    </message>
    <message>
        <source>reports driver chip %1, and the file does not name its own.</source>
        <translation>报告驱动芯片 %1，而文件未注明其芯片。</translation>
    </message>
    <message>
        <source>reports a cabinet size of %1, and the file is for %2.</source>
        <translation>报告的箱体尺寸为 %1，而文件适用于 %2。</translation>
    </message>
    <message>
        <source>reports row decoder %1, and the file is for %2.</source>
        <translation>报告行译码芯片 %1，而文件适用于 %2。</translation>
    </message>
    <message>
        <source>has card firmware %1, and the file was made on %2.</source>
        <translation>接收卡固件为 %1，而文件是在 %2 上制作的。</translation>
    </message>
    <message>
        <source>Card firmware</source>
        <translation>接收卡固件</translation>
    </message>
    <message>
        <source>The last send broke off, so the layout that the wall holds now was never read back.</source>
        <translation>上次发送中断了，因此屏体现有的布局从未回读核对。</translation>
    </message>
    <message>
        <source>That is right only if both should show the same, as on a double-sided sign.</source>
        <translation>只有当两者应显示相同内容（如双面屏）时，这才是正确的。</translation>
    </message>
    <message>
        <source>drawn as %1, but reports a size of %2. Sending gives it the drawn size.</source>
        <translation>绘制为 %1，但报告的尺寸为 %2。发送后它将采用绘制的尺寸。</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s), replaced at %1</source>
        <translation>
            <numerusform>%n 个箱体，替换于 %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1，位于 %2</translation>
    </message>
    <message>
        <source>WallDesk has sent no layout to this unit that could be put back.</source>
        <translation>WallDesk 未向此设备发送过可还原的布局。</translation>
    </message>
    <message numerus="yes">
        <source>The wall gets back the layout of %n cabinet(s) that was replaced at %1.</source>
        <translation>
            <numerusform>屏体将恢复在 %1 被替换的布局，共 %n 个箱体。</numerusform>
        </translation>
    </message>
    <message>
        <source>The copy was made at another address (%1), and this unit has no serial number to tell it by. Go on only if it is the same wall.</source>
        <translation>该副本是在另一个地址（%1）生成的，而此设备没有可供识别的序列号。仅当是同一块屏体时才继续。</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>未记录</translation>
    </message>
    <message>
        <source>The copy was made at another address (%1), from a unit with the same serial number.</source>
        <translation>该副本是在另一个地址（%1）从序列号相同的设备生成的。</translation>
    </message>
    <message>
        <source>The layout that the wall shows is written to the flash of the sender and of every cabinet, with the note that NovaLCT reads. The cabinets also store their present levels.</source>
        <translation>屏体当前的布局将连同 NovaLCT 读取的记录一起写入发送卡和每个箱体的闪存。箱体也会固化其当前的亮度值。</translation>
    </message>
    <message numerus="yes">
        <source>Storing takes about %n minute(s). Keep the power on.</source>
        <translation>
            <numerusform>固化约需 %n 分钟。请勿断电。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Storing takes about %n second(s). Keep the power on.</source>
        <translation>
            <numerusform>固化约需 %n 秒。请勿断电。</numerusform>
        </translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>This unit has no serial number, so WallDesk cannot tell which copy is its own. These would fit it.</source>
        <translation>此设备没有序列号，WallDesk 无法判断哪个副本属于它。以下副本与之相符。</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>副本</translation>
    </message>
    <message>
        <source>Cabling</source>
        <translation>布线</translation>
    </message>
    <message>
        <source>Leave it empty for each cabinet&apos;s own limit, or %1 °C where it has none.</source>
        <translation>留空则使用各箱体自己的上限；没有上限的使用 %1 °C。</translation>
    </message>
    <message>
        <source>Line %1 seems to have a number with a comma between its thousands. Write the numbers without separators, and without zeros in front.</source>
        <translation>第 %1 行似乎有带千位分隔逗号的数字。请写成不带分隔符、也不带前导零的数字。</translation>
    </message>
    <message>
        <source>This mode needs %1 MHz, and WallDesk knows of no input on this model that carries over %2. Lower the size or the rate, or send an EDID file.</source>
        <translation>此模式需要 %1 MHz，而据 WallDesk 所知，此型号没有能承载超过 %2 的输入。请降低尺寸或刷新率，或发送 EDID 文件。</translation>
    </message>
    <message>
        <source>This unit has no serial number, and may be the one that was sent another layout at %1.</source>
        <translation>此设备没有序列号，可能就是在 %1 收到另一布局的那一台。</translation>
    </message>
    <message>
        <source>The wall shows neither that layout nor the one that replaced it, and this unit has no serial number to tell it by. Go on only if it is the same wall.</source>
        <translation>屏体既不是该布局，也不是替换它的布局，而此设备没有可供识别的序列号。只有确认是同一屏体时才继续。</translation>
    </message>
    <message>
        <source>A screen has no layer %1. Add it in VMP, or name a screen that has it.</source>
        <translation>有屏幕没有图层 %1。请在 VMP 中添加，或指定有该图层的屏幕。</translation>
    </message>
    <message>
        <source>The controller has no screen %1. Set one up in VMP.</source>
        <translation>控制器没有屏幕 %1。请在 VMP 中配置。</translation>
    </message>
    <message>
        <source>Screen %1 did not follow. Its cabinets may be unpowered.</source>
        <translation>屏幕 %1 未响应。其箱体可能未通电。</translation>
    </message>
    <message>
        <source>The controller has no cabinets laid out. Set up its screen in VMP.</source>
        <translation>控制器中没有已排布的箱体。请在 VMP 中配屏。</translation>
    </message>
    <message>
        <source>The controller no longer has that input.</source>
        <translation>控制器已没有该输入。</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>处理</translation>
    </message>
    <message>
        <source>Working mode</source>
        <translation>工作模式</translation>
    </message>
    <message>
        <source>Low latency</source>
        <translation>低延迟</translation>
    </message>
    <message>
        <source>The processor did not change to that mode, so nothing was written to it.</source>
        <translation>处理器未切换到该模式，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>The layout and its sizes were applied, but not calculated.</source>
        <translation>布局及其尺寸已应用，但未计算。</translation>
    </message>
    <message>
        <source>The layout was applied, but not its sizes.</source>
        <translation>布局已应用，但其尺寸未应用。</translation>
    </message>
    <message>
        <source>Fast mosaic 1</source>
        <translation>快速拼接 1</translation>
    </message>
    <message>
        <source>Column widths by row heights, such as 1024,768x512.</source>
        <translation>列宽乘行高，例如 1024,768x512。</translation>
    </message>
    <message>
        <source>Wall size</source>
        <translation>整屏尺寸</translation>
    </message>
    <message>
        <source>Screen on the wall</source>
        <translation>单元屏位置</translation>
    </message>
    <message>
        <source>Input crop</source>
        <translation>输入截取</translation>
    </message>
    <message>
        <source>Output window</source>
        <translation>输出窗口</translation>
    </message>
    <message>
        <source>Main picture</source>
        <translation>主画面</translation>
    </message>
    <message>
        <source>Small picture</source>
        <translation>子画面</translation>
    </message>
    <message>
        <source>Calculate mosaic</source>
        <translation>计算拼接</translation>
    </message>
    <message>
        <source>Virtual red</source>
        <translation>虚拟红</translation>
    </message>
    <message>
        <source>Its firmware</source>
        <translation>其固件</translation>
    </message>
    <message>
        <source>Monitor card&apos;s firmware</source>
        <translation>监控卡固件</translation>
    </message>
    <message>
        <source>Of the cabinets. A black or freeze from this model&apos;s front panel cannot be seen or ended.</source>
        <translation>针对箱体。此型号前面板设置的黑屏或冻结无法读取，也无法解除。</translation>
    </message>
    <message>
        <source>Each cabinet shows its port and number. Not every receiving card can.</source>
        <translation>每个箱体显示其网口和编号。并非所有接收卡都支持。</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>From the sender&apos;s own sensor, unless a function card or a sensor port is chosen.</source>
        <translation>来自发送卡自身的探头，除非选择了多功能卡或传感器接口。</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>照度</translation>
    </message>
    <message>
        <source>Relay %1</source>
        <translation>继电器 %1</translation>
    </message>
    <message>
        <source>Power relays</source>
        <translation>电源继电器</translation>
    </message>
    <message>
        <source>The card took the gamma tables but reads back others. Its firmware may lay them out differently.</source>
        <translation>接收卡接受了 Gamma 表，但回读结果不同。其固件的存放方式可能不同。</translation>
    </message>
    <message>
        <source>Replaces the cards&apos; tables, which the factory tunes near black. A copy of them is kept first.</source>
        <translation>将替换接收卡的 Gamma 表（厂家对其低灰部分做过调校）。会先保留副本。</translation>
    </message>
    <message>
        <source>Gamma tables</source>
        <translation>Gamma 表</translation>
    </message>
    <message>
        <source>256 numbers from 0 to 65535, or 768 for red, green and blue in turn.</source>
        <translation>256 个 0 到 65535 的数字，或依次为红、绿、蓝的 768 个。</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校正</translation>
    </message>
    <message>
        <source>The cabinets have stored their settings, but the sender did not confirm its own.</source>
        <translation>箱体已固化设置，但发送卡未确认其自身的固化。</translation>
    </message>
    <message>
        <source>The sender loses its cabinet layout and settings, and the wall may show nothing until a layout is sent again. The backup cannot put the layout back. Senders that are chained to it may be reset too.</source>
        <translation>发送卡将丢失箱体布局和设置，重新发送布局之前屏幕可能无显示。备份无法恢复布局。级联的发送卡也可能被重置。</translation>
    </message>
    <message>
        <source>Store to flash</source>
        <translation>固化到闪存</translation>
    </message>
    <message>
        <source>Until then, the cabinets forget brightness, colour and gamma when their power goes.</source>
        <translation>固化之前，箱体断电后会丢失亮度、颜色和 Gamma。</translation>
    </message>
    <message>
        <source>Clear bit errors</source>
        <translation>清除误码</translation>
    </message>
    <message>
        <source>After adding cabinets, a function card or a sender.</source>
        <translation>在增加箱体、多功能卡或发送卡之后使用。</translation>
    </message>
    <message>
        <source>Inputs with a signal</source>
        <translation>有信号的输入</translation>
    </message>
    <message>
        <source>Input selection</source>
        <translation>输入选择</translation>
    </message>
    <message>
        <source>Sender %1: %2</source>
        <translation>发送卡 %1：%2</translation>
    </message>
    <message>
        <source>The sender took the setting but reads back another. Its firmware may not have this block.</source>
        <translation>发送卡接受了设置，但回读结果不同。其固件可能没有此数据块。</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>Backup ports</source>
        <translation>备份网口</translation>
    </message>
    <message>
        <source>Input resolution</source>
        <translation>输入分辨率</translation>
    </message>
    <message>
        <source>What the sender asks the computer for: any WIDTHxHEIGHT@RATE that its input carries.</source>
        <translation>发送卡向电脑请求的格式：其输入支持的任意 宽x高@帧率。</translation>
    </message>
    <message>
        <source>128 or 256 bytes, in hex.</source>
        <translation>128 或 256 字节，十六进制。</translation>
    </message>
    <message>
        <source>Stand-alone auto-brightness</source>
        <translation>脱机自动亮度</translation>
    </message>
    <message>
        <source>Follow the light sensor</source>
        <translation>跟随光探头</translation>
    </message>
    <message>
        <source>The sender dims the wall by itself, with no computer. Fill in the settings before switching it on.</source>
        <translation>发送卡自行调节亮度，无需计算机。开启前请先填写各项设置。</translation>
    </message>
    <message>
        <source>It cannot be %1.</source>
        <translation>该值不能为 %1。</translation>
    </message>
    <message>
        <source>This WallDesk knows no message &quot;%1&quot;. Update it.</source>
        <translation>此 WallDesk 无法识别消息“%1”。请更新。</translation>
    </message>
    <message>
        <source>There is no free serial port. Plug the adapter in, and install its driver.</source>
        <translation>没有空闲的串口。请插入适配器并安装其驱动程序。</translation>
    </message>
    <message>
        <source>That is not a certificate. Connect again to be shown the device&apos;s own.</source>
        <translation>这不是证书。请重新连接以查看设备自身的证书。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has been removed.</source>
        <translation>“%1”已被移除。</translation>
    </message>
    <message>
        <source>The list was changed meanwhile, so this edit was left out. Make it again.</source>
        <translation>列表在此期间已更改，本次编辑未生效。请重新编辑。</translation>
    </message>
    <message>
        <source>The white of a wall lies between %1 and %2 K.</source>
        <translation>屏体的白点应在 %1 至 %2 K 之间。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has this address already, and a device serves one connection.</source>
        <translation>“%1”已使用此地址，而一台设备只接受一个连接。</translation>
    </message>
    <message>
        <source>Tick at least one part.</source>
        <translation>请至少勾选一个部分。</translation>
    </message>
    <message>
        <source>A patch holds at most %1 channels.</source>
        <translation>配接最多包含 %1 个通道。</translation>
    </message>
    <message>
        <source>Edit or remove the screen &quot;%1&quot; first. %2</source>
        <translation>请先编辑或移除屏幕“%1”。%2</translation>
    </message>
    <message>
        <source>Send the layout</source>
        <translation>发送布局</translation>
    </message>
    <message>
        <source>Store the layout</source>
        <translation>固化布局</translation>
    </message>
    <message>
        <source>Put the earlier layout back</source>
        <translation>恢复原布局</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1：完成。</translation>
    </message>
    <message>
        <source>The webhook has another address by now. Look at that one first.</source>
        <translation>Webhook 的地址已更改。请先查看新地址。</translation>
    </message>
    <message>
        <source>%1 is a setting of the device, not of a screen.</source>
        <translation>%1 是设备的设置，而非屏幕的设置。</translation>
    </message>
    <message>
        <source>%1 has no control &quot;%2&quot;.</source>
        <translation>%1 没有控制项“%2”。</translation>
    </message>
    <message>
        <source>Undo waits until the blackout is over, so that nothing changes unseen.</source>
        <translation>黑屏结束后才能撤销，以免在看不见时发生更改。</translation>
    </message>
    <message>
        <source>Only the demo&apos;s simulated devices can do that.</source>
        <translation>只有演示中的模拟设备支持此操作。</translation>
    </message>
    <message>
        <source>This WallDesk takes no such command here.</source>
        <translation>此 WallDesk 在这里不接受该命令。</translation>
    </message>
    <message>
        <source>The device has been removed.</source>
        <translation>设备已被移除。</translation>
    </message>
    <message>
        <source>That is none of the copies that can be put back on this unit.</source>
        <translation>这不是可还原到本机的副本。</translation>
    </message>
    <message>
        <source>Only a single cabinet can be replaced. Name its port and its number.</source>
        <translation>只能更换单个箱体。请指定其网口和编号。</translation>
    </message>
    <message>
        <source>Those edits have been recovered or discarded by another WallDesk.</source>
        <translation>这些编辑已被另一个 WallDesk 恢复或放弃。</translation>
    </message>
    <message>
        <source>Rest of %1</source>
        <translation>%1 的其余部分</translation>
    </message>
    <message>
        <source>%1, trim %2</source>
        <translation>%1，微调 %2</translation>
    </message>
    <message>
        <source>There is no device or screen &quot;%1&quot;, so it cannot have a ceiling.</source>
        <translation>没有名为“%1”的设备或显示屏，无法设置上限。</translation>
    </message>
    <message>
        <source>A brightness and a ceiling lie between 0 and 100 %.</source>
        <translation>亮度和上限应在 0 到 100 % 之间。</translation>
    </message>
    <message>
        <source>No cabinet is darker than most others, so there is nothing to trim.</source>
        <translation>没有箱体比多数箱体暗，无需微调。</translation>
    </message>
    <message>
        <source>A fade takes from 0 to 3600 seconds.</source>
        <translation>渐变时长为 0 到 3600 秒。</translation>
    </message>
    <message>
        <source>A group has no parts. Name one of its devices or screens instead.</source>
        <translation>分组没有部件。请改为指定其中的设备或显示屏。</translation>
    </message>
    <message>
        <source>%1 is no part of &quot;%2&quot;. Name its device instead.</source>
        <translation>%1 不属于“%2”。请改为指定其设备。</translation>
    </message>
    <message>
        <source>by screen</source>
        <translation>按屏</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2, and %n more)</source>
        <translation>
            <numerusform>%1（%2，另有 %n 个）</numerusform>
        </translation>
    </message>
    <message>
        <source>Its ceiling cannot be applied. %1</source>
        <translation>无法应用其上限。%1</translation>
    </message>
    <message>
        <source>Its ceiling cannot be applied, because its level is not known. Set its brightness once.</source>
        <translation>因亮度未知，无法应用其上限。请先设置一次亮度。</translation>
    </message>
    <message>
        <source>It is not known to show the hold from the last run. Resume the hold, or drop it.</source>
        <translation>无法确认其显示上次运行的保持状态。请恢复或放弃该状态。</translation>
    </message>
    <message>
        <source>%1 was overridden three times in a minute, so it is no longer put right. Look for a front panel, another program or a faulty cabinet.</source>
        <translation>%1在一分钟内被覆盖了三次，因此不再纠正。请检查前面板、其他程序或故障箱体。</translation>
    </message>
    <message>
        <source>%1 has not followed yet.</source>
        <translation>%1尚未跟随。</translation>
    </message>
    <message>
        <source>The device is not connected yet.</source>
        <translation>设备尚未连接。</translation>
    </message>
    <message>
        <source>Its own level is not known, so it is left alone. Set its brightness once.</source>
        <translation>其自身亮度未知，因此未作更改。请先设置一次亮度。</translation>
    </message>
    <message>
        <source>%1 changed by itself from %2 to %3.</source>
        <translation>%1自行从%2变为%3。</translation>
    </message>
    <message>
        <source>Put right: %1 was %2, and is %3.</source>
        <translation>已纠正：%1原为%2，现为%3。</translation>
    </message>
    <message>
        <source>Put right: %1 was sent as %2.</source>
        <translation>已纠正：%1已按%2发送。</translation>
    </message>
    <message>
        <source>Its own values have not been read yet.</source>
        <translation>尚未读取其自身数值。</translation>
    </message>
    <message>
        <source>Stays black: DMX does not end a blackout that a person began.</source>
        <translation>保持黑屏：DMX 不会结束由人发起的黑屏。</translation>
    </message>
    <message>
        <source>Stays black: the schedule does not end a blackout that it did not begin.</source>
        <translation>保持黑屏：日程不会结束并非由它开始的黑屏。</translation>
    </message>
    <message>
        <source>%1 belongs to the device &quot;%2&quot;, and not to its screen. Make that the target.</source>
        <translation>%1 属于设备“%2”而非其显示屏。请将该设备设为目标。</translation>
    </message>
    <message>
        <source>A schedule sets show controls and power relays, and %1 is neither.</source>
        <translation>日程只能设置演出控制项和电源继电器，%1 两者都不是。</translation>
    </message>
    <message>
        <source>None of its screens has a control &quot;%1&quot;. `walldeskctl describe` lists what a device has.</source>
        <translation>其显示屏都没有控制项“%1”。`walldeskctl describe` 可列出设备的控制项。</translation>
    </message>
    <message>
        <source>The entry at %1 will leave a setting out. %2</source>
        <translation>%1 的条目将略过一项设置。%2</translation>
    </message>
    <message>
        <source>The schedule&apos;s percentages will skip &quot;%1&quot;. %2</source>
        <translation>日程中的百分比将略过“%1”。%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write the month first, like 12-25, 2027-04-02 or 07-01..08-31.</source>
        <translation>“%1”不是日期。请先写月份，如 12-25、2027-04-02 或 07-01..08-31。</translation>
    </message>
    <message>
        <source>The calendar has no day &quot;%1&quot;. Write the month first, and then a day that it has.</source>
        <translation>日历中没有“%1”这一天。请先写月份，再写该月存在的日期。</translation>
    </message>
    <message>
        <source>Give both ends of &quot;%1&quot; a year, or neither.</source>
        <translation>“%1”的两端应都写年份，或都不写。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; ends before it begins. Write the earlier day first.</source>
        <translation>“%1”的结束早于开始。请先写较早的日期。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no red, green and blue gains, which a trim needs. Remove the trim; a ceiling can limit its brightness.</source>
        <translation>“%1”没有微调所需的红、绿、蓝增益。请删除微调；可用上限限制其亮度。</translation>
    </message>
    <message>
        <source>A trim only takes light away: &quot;%1&quot; must be from 0 to 100 %.</source>
        <translation>微调只能减少亮度：“%1”必须在 0 到 100 % 之间。</translation>
    </message>
    <message>
        <source>Another trim is for the same place. Join the two.</source>
        <translation>同一位置已有另一项微调。请将两者合并。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has one set of gains for all its cabinets. Leave &quot;at&quot; out to trim all of them.</source>
        <translation>“%1”的所有箱体共用一组增益。省略 &quot;at&quot; 即可整体微调。</translation>
    </message>
    <message>
        <source>Give the entry a scene, a brightness, a ceiling or a setting.</source>
        <translation>请为条目指定场景、亮度、上限或设置。</translation>
    </message>
    <message>
        <source>There is no device, screen or group &quot;%1&quot;. Check the spelling of &quot;target&quot;.</source>
        <translation>没有名为“%1”的设备、显示屏或分组。请检查 &quot;target&quot; 的拼写。</translation>
    </message>
    <message>
        <source>It needs either a &quot;scene&quot; or a &quot;brightness&quot;, or else a &quot;ceiling&quot; or a &quot;set&quot;.</source>
        <translation>需要 &quot;scene&quot; 或 &quot;brightness&quot;，或者 &quot;ceiling&quot; 或 &quot;set&quot;。</translation>
    </message>
    <message>
        <source>Ceiling of %1</source>
        <translation>%1 的亮度上限</translation>
    </message>
    <message>
        <source>No slider, scene, schedule or remote control takes the screen above its ceiling. Leave it empty for none. For a ceiling at night only, add an entry to the schedule.</source>
        <translation>滑块、场景、日程和远程控制都不会使屏幕超过上限。留空表示不设上限。如只需夜间上限，请在日程中添加条目。</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>亮度上限</translation>
    </message>
    <message>
        <source>%1 of %2 nits</source>
        <translation>%1 / %2 尼特</translation>
    </message>
    <message>
        <source>While too hot, dim to</source>
        <translation>过热时调暗至</translation>
    </message>
    <message>
        <source>Leave it empty, and a hot wall only raises an alarm.</source>
        <translation>留空则屏幕过热时只报警。</translation>
    </message>
    <message>
        <source>These cabinets are darker than most others. As trims, their differences last through every change of brightness and colour. The wall will look as it does now.</source>
        <translation>这些箱体比多数箱体暗。转为微调后，亮度和颜色如何变化都会保留这些差异。屏幕外观保持不变。</translation>
    </message>
    <message numerus="yes">
        <source>%n more cabinet(s)</source>
        <translation>
            <numerusform>另有 %n 个箱体</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A trim can only dim, so %n brighter cabinet(s) will get none.</source>
        <translation>
            <numerusform>微调只能调暗，因此 %n 个较亮的箱体不会微调。</numerusform>
        </translation>
    </message>
    <message>
        <source>Turn differences into trims</source>
        <translation>将差异转为微调</translation>
    </message>
    <message>
        <source>Make trims</source>
        <translation>生成微调</translation>
    </message>
    <message>
        <source>Each of its screens has a value of its own. Setting it here sets them all.</source>
        <translation>其各显示屏各有自己的值。在此设置会同时设置全部。</translation>
    </message>
    <message>
        <source>%1 (%2 nits)</source>
        <translation>%1（%2 尼特）</translation>
    </message>
    <message>
        <source>The schedule has set a ceiling of %1.</source>
        <translation>日程设置了 %1 的上限。</translation>
    </message>
    <message>
        <source>It has been too hot, so its ceiling is %1.</source>
        <translation>因曾过热，其上限为 %1。</translation>
    </message>
    <message>
        <source>Its ceiling is %1.</source>
        <translation>其上限为 %1。</translation>
    </message>
    <message>
        <source>Whole device</source>
        <translation>整台设备</translation>
    </message>
    <message>
        <source>Ceiling…</source>
        <translation>亮度上限…</translation>
    </message>
    <message>
        <source>Trims…</source>
        <translation>微调…</translation>
    </message>
    <message>
        <source>Apply trims</source>
        <translation>应用微调</translation>
    </message>
    <message>
        <source>Sends the project&apos;s trims to the wall.</source>
        <translation>将项目中的微调发送到屏幕。</translation>
    </message>
    <message>
        <source>Trims</source>
        <translation>微调</translation>
    </message>
    <message>
        <source>Trim of %1: %2</source>
        <translation>%1 的微调：%2</translation>
    </message>
    <message>
        <source>No screen covers %1.</source>
        <translation>没有显示屏包含 %1。</translation>
    </message>
    <message>
        <source>The wall does not show the project&apos;s trims.</source>
        <translation>屏幕未应用项目中的微调。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a setting. Write it like power.1=on, or choose one with Add.</source>
        <translation>“%1”不是一项设置。请写成 power.1=on 的形式，或用“添加”选择。</translation>
    </message>
    <message>
        <source>All year, or such as %1</source>
        <translation>全年，或如 %1</translation>
    </message>
    <message>
        <source>On these dates the entry takes the place of those without dates.</source>
        <translation>在这些日期，此条目取代未指定日期的条目。</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Only a ceiling or settings</source>
        <translation>仅上限或设置</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>渐变</translation>
    </message>
    <message>
        <source>It lasts until another entry gives one. 100 % lifts it.</source>
        <translation>持续到另一条目给出新上限为止。100 % 表示解除。</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>None, or such as %1</source>
        <translation>无，或如 %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Choose a device under Screens first.</source>
        <translation>请先在“显示屏”中选择设备。</translation>
    </message>
    <message>
        <source>A scene has its own screens. These are for the ceiling and the settings.</source>
        <translation>场景有自己的显示屏。此处的选择用于上限和设置。</translation>
    </message>
    <message>
        <source>for %1</source>
        <translation>适用于 %1</translation>
    </message>
    <message>
        <source>It follows the light sensor.</source>
        <translation>跟随光线传感器。</translation>
    </message>
    <message>
        <source>Now: %1, fading until %2 (%3).</source>
        <translation>当前：%1，渐变至 %2（%3）。</translation>
    </message>
    <message>
        <source>Now: %1 (%2).</source>
        <translation>当前：%1（%2）。</translation>
    </message>
    <message>
        <source>ceiling %1</source>
        <translation>上限 %1</translation>
    </message>
    <message>
        <source>fade %1</source>
        <translation>渐变 %1</translation>
    </message>
    <message>
        <source>Now: black.</source>
        <translation>当前：黑屏。</translation>
    </message>
    <message>
        <source>Ceiling: %1 (%2).</source>
        <translation>上限：%1（%2）。</translation>
    </message>
    <message>
        <source>Ceiling: %1, at all times.</source>
        <translation>上限：%1，始终有效。</translation>
    </message>
    <message>
        <source>Next: %1.</source>
        <translation>下一项：%1。</translation>
    </message>
    <message>
        <source>trimmed</source>
        <translation>已微调</translation>
    </message>
    <message>
        <source>Its trim cannot be applied, because its gains are not known. Set its colour temperature once.</source>
        <translation>因增益未知，无法应用其微调。请先设置一次色温。</translation>
    </message>
</context>
<context>
    <name>walldesk::TrafficConsole</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>往返时间</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>通信</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save the traffic</source>
        <translation>保存通信记录</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>文本文件</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>已发送</translation>
    </message>
    <message>
        <source>answer</source>
        <translation>应答</translation>
    </message>
    <message>
        <source>unasked</source>
        <translation>未请求</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>噪声</translation>
    </message>
</context>
<context>
    <name>walldesk::TrimsDialog</name>
    <message>
        <source>Trims of %1</source>
        <translation>%1 的微调</translation>
    </message>
    <message>
        <source>Pick several</source>
        <translation>多选</translation>
    </message>
    <message>
        <source>Compare: show the wall without trims</source>
        <translation>对比：显示未微调的屏幕</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>微调</translation>
    </message>
    <message>
        <source>Trims</source>
        <translation>微调</translation>
    </message>
    <message>
        <source>Nothing is trimmed.</source>
        <translation>没有微调。</translation>
    </message>
    <message>
        <source>A trim matches a cabinet to its neighbours. It is kept in the project, and is multiplied into every brightness and colour. Each step shows on the wall at once.</source>
        <translation>微调使箱体与相邻箱体一致。它保存在项目中，并乘入每个亮度和颜色。每一步都会立即显示在屏幕上。</translation>
    </message>
    <message>
        <source>Turn differences into trims…</source>
        <translation>将差异转为微调…</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Pick a cabinet on the map.</source>
        <translation>请在图上选择箱体。</translation>
    </message>
    <message numerus="yes">
        <source>%n cabinet(s)</source>
        <translation>
            <numerusform>%n 个箱体</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>walldesk::UdpListener</name>
    <message>
        <source>This computer has no network with the address %1. Give one of its own IPv4 addresses, or 0.0.0.0 for all.</source>
        <translation>本机没有地址为 %1 的网络。请填写本机的某个 IPv4 地址，或用 0.0.0.0 表示全部。</translation>
    </message>
    <message>
        <source>%1 is not among the allowed senders.</source>
        <translation>%1 不在允许的发送方之列。</translation>
    </message>
    <message>
        <source>A packet is larger than the limit of %1 bytes.</source>
        <translation>数据包超过了 %1 字节的上限。</translation>
    </message>
</context>
<context>
    <name>walldesk::Undo</name>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message numerus="yes">
        <source>%n change(s)</source>
        <translation>
            <numerusform>%n 项更改</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>walldesk::UserState</name>
    <message>
        <source>state</source>
        <translation>状态文件</translation>
    </message>
    <message>
        <source>The master and the schedule start afresh: check each screen&apos;s brightness. Their state in %1 cannot be used. %2</source>
        <translation>总亮度和计划将重新开始：请检查每块屏幕的亮度。%1 中的状态无法使用。%2</translation>
    </message>
    <message>
        <source>The levels under the master and the ceilings are not saved, and would be lost in a restart. WallDesk keeps trying. %1</source>
        <translation>总亮度和上限之下的亮度值未保存，重启后会丢失。WallDesk 会继续尝试。%1</translation>
    </message>
</context>
<context>
    <name>walldesk::Venue</name>
    <message>
        <source>Online.</source>
        <translation>在线。</translation>
    </message>
    <message>
        <source>Connected, but not verified: this link answers only to commands.</source>
        <translation>已连接但未验证：此连接只对命令作出应答。</translation>
    </message>
    <message>
        <source>Offline. %1</source>
        <translation>离线。%1</translation>
    </message>
    <message>
        <source>Released for another program.</source>
        <translation>已释放给其他程序。</translation>
    </message>
    <message>
        <source>%1 failed. %2</source>
        <translation>%1失败。%2</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1：完成。</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1为 %2。</translation>
    </message>
    <message>
        <source>%1: %2 was sent.</source>
        <translation>%1：已发送 %2。</translation>
    </message>
    <message>
        <source>The project names &quot;%1&quot;, but has no such device, screen, group or scene. Check the spelling.</source>
        <translation>项目中提到“%1”，但没有此设备、屏幕、分组或场景。请检查拼写。</translation>
    </message>
    <message>
        <source>The screen &quot;%1&quot; cannot be reached. %2</source>
        <translation>无法访问屏幕“%1”。%2</translation>
    </message>
</context>
<context>
    <name>walldesk::WallHelpers</name>
    <message>
        <source>Cabinets show their numbers</source>
        <translation>箱体显示编号</translation>
    </message>
    <message>
        <source>Light the selected cabinet</source>
        <translation>点亮所选箱体</translation>
    </message>
</context>
<context>
    <name>walldesk::WallMap</name>
    <message>
        <source>Wall map</source>
        <translation>箱体图</translation>
    </message>
    <message>
        <source>Arrow keys select a cabinet. Plus and minus zoom, and 0 shows the whole wall.</source>
        <translation>方向键选择箱体。加号和减号缩放，0 显示整块屏。</translation>
    </message>
    <message>
        <source>No cabinets found yet.</source>
        <translation>尚未找到箱体。</translation>
    </message>
</context>
<context>
    <name>walldesk::Webhook</name>
    <message>
        <source>The webhook is too far behind; an alarm was left out.</source>
        <translation>Webhook 积压过多，已略过一条告警。</translation>
    </message>
    <message>
        <source>The webhook cannot be reached. Check its address and this computer&apos;s network.</source>
        <translation>无法连接 Webhook。请检查其地址和本机网络。</translation>
    </message>
    <message>
        <source>The webhook answered %1: the service is busy or has a fault.</source>
        <translation>Webhook 返回 %1：服务繁忙或有故障。</translation>
    </message>
    <message>
        <source>The webhook refused the message (%1). Choose the format of the service that it belongs to.</source>
        <translation>Webhook 拒绝了消息（%1）。请选择其所属服务的格式。</translation>
    </message>
    <message>
        <source>The webhook refused the message (%1). Check its address, which may have been deleted or moved.</source>
        <translation>Webhook 拒绝了消息（%1）。请检查其地址，可能已被删除或迁移。</translation>
    </message>
    <message>
        <source>%1 An alarm was dropped.</source>
        <translation>%1 已丢弃一条告警。</translation>
    </message>
    <message>
        <source>%1 Trying again.</source>
        <translation>%1 将重试。</translation>
    </message>
</context>
<context>
    <name>walldesk::WelcomePage</name>
    <message>
        <source>Add a device</source>
        <translation>添加设备</translation>
    </message>
    <message>
        <source>By its address or port</source>
        <translation>通过地址或端口</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>查找设备</translation>
    </message>
    <message>
        <source>On the network or USB</source>
        <translation>通过网络或 USB</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>A .wall file</source>
        <translation>.wall 文件</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>试用演示</translation>
    </message>
    <message>
        <source>No hardware needed</source>
        <translation>无需硬件</translation>
    </message>
    <message>
        <source>Switch to Setup mode to add a device or open a project.</source>
        <translation>请切换到设置模式以添加设备或打开项目。</translation>
    </message>
    <message>
        <source>One desk for LED walls of many makes. Connecting changes nothing on a wall.</source>
        <translation>一个控制台管理多个品牌的 LED 屏体。连接不会改变屏体上的任何内容。</translation>
    </message>
</context>
<context>
    <name>walldesk::Workspace</name>
    <message>
        <source>Unsaved edits would not survive a crash. %1</source>
        <translation>程序崩溃时未保存的更改将会丢失。%1</translation>
    </message>
</context>
<context>
    <name>walldesk::coex::CoexDriver</name>
    <message>
        <source>CARD.INPUT, counting from 1: 2.1 is the first input of card 2.</source>
        <translation>“卡号.输入号”，从 1 开始：2.1 表示 2 号卡的第一个输入。</translation>
    </message>
    <message>
        <source>Card %1, input %2</source>
        <translation>卡 %1，输入 %2</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>处理</translation>
    </message>
    <message>
        <source>Working mode</source>
        <translation>工作模式</translation>
    </message>
    <message>
        <source>Low latency</source>
        <translation>低延迟</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>3D eye</source>
        <translation>3D 左右眼</translation>
    </message>
    <message>
        <source>Output display</source>
        <translation>输出显示</translation>
    </message>
    <message>
        <source>Output cards</source>
        <translation>输出卡</translation>
    </message>
    <message>
        <source>On a single-card controller, leave the output at All.</source>
        <translation>对于单卡控制器，请将输出保持为“全部”。</translation>
    </message>
</context>
<context>
    <name>walldesk::coex::HttpClient</name>
    <message>
        <source>The page %1 is malformed: it is not the JSON of a COEX controller.</source>
        <translation>页面 %1 格式错误：不是 COEX 控制器的 JSON。</translation>
    </message>
</context>
<context>
    <name>walldesk::coex::HttpDriver</name>
    <message>
        <source>Check that this address is a COEX controller&apos;s.</source>
        <translation>请确认此地址属于 COEX 控制器。</translation>
    </message>
    <message>
        <source>The controller has no cabinets laid out. Set up its screen in VMP.</source>
        <translation>控制器中没有已排布的箱体。请在 VMP 中配屏。</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>This controller&apos;s firmware (%1) lacks the pages that WallDesk uses. Update it to V1.4.0 or later, or use the binary protocol (coex+tcp).</source>
        <translation>此控制器的固件（%1）缺少 WallDesk 所用的页面。请升级到 V1.4.0 或更高版本，或使用二进制协议（coex+tcp）。</translation>
    </message>
    <message>
        <source>Check that this address is a COEX controller&apos;s, with firmware V1.4.0 or later.</source>
        <translation>请确认此地址属于固件为 V1.4.0 或更高版本的 COEX 控制器。</translation>
    </message>
</context>
<context>
    <name>walldesk::helios::HeliosDriver</name>
    <message>
        <source>What answers is not a HELIOS processor. Check the address.</source>
        <translation>应答的不是 HELIOS 处理器。请检查地址。</translation>
    </message>
    <message>
        <source>The processor sends its clients elsewhere. If it needs HTTPS, use helios+https.</source>
        <translation>处理器将客户端重定向到别处。若需要 HTTPS，请使用 helios+https。</translation>
    </message>
    <message>
        <source>The processor does not allow this. Check the rights of its user.</source>
        <translation>处理器不允许此操作。请检查用户权限。</translation>
    </message>
    <message>
        <source>The processor refused %1 with the status %2.</source>
        <translation>处理器以状态 %2 拒绝了 %1。</translation>
    </message>
    <message>
        <source>The processor ignored the new %1, and gave no reason. It does that with a value that it does not have, or that is out of its range.</source>
        <translation>处理器忽略了新的 %1，且未说明原因。值不存在或超出范围时它会这样做。</translation>
    </message>
    <message>
        <source>The tiles cannot be read. %1</source>
        <translation>无法读取箱体。%1</translation>
    </message>
    <message>
        <source>The processor has no tiles mapped. Map them in its web interface.</source>
        <translation>处理器尚未映射箱体。请在其网页界面中映射。</translation>
    </message>
    <message>
        <source>The processor has no preset %1. `walldeskctl describe` lists those that it has.</source>
        <translation>处理器没有预设 %1。`walldeskctl describe` 可列出已有的预设。</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>维护</translation>
    </message>
    <message>
        <source>The processor&apos;s answer is damaged.</source>
        <translation>处理器的应答已损坏。</translation>
    </message>
</context>
<context>
    <name>walldesk::lvp919::LvpDriver</name>
    <message>
        <source>Input brightness</source>
        <translation>输入亮度</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预监</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>切换</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>过渡</translation>
    </message>
    <message>
        <source>Switching</source>
        <translation>切换方式</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>渐变</translation>
    </message>
    <message>
        <source>Picture in picture</source>
        <translation>画中画</translation>
    </message>
    <message>
        <source>PIP</source>
        <translation>画中画</translation>
    </message>
    <message>
        <source>PIP source</source>
        <translation>画中画信号源</translation>
    </message>
    <message>
        <source>PIP mode</source>
        <translation>画中画模式</translation>
    </message>
    <message>
        <source>Output resolution</source>
        <translation>输出分辨率</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Audio AD1, AD2, AD3</source>
        <translation>音频 AD1、AD2、AD3</translation>
    </message>
    <message>
        <source>The video input that each of the three audio inputs goes with. All three must differ.</source>
        <translation>三路音频输入各自对应的视频输入。三者必须各不相同。</translation>
    </message>
    <message>
        <source>DVI hot plug</source>
        <translation>DVI 热插拔</translation>
    </message>
    <message>
        <source>Adjust VGA automatically</source>
        <translation>自动调整 VGA</translation>
    </message>
    <message>
        <source>Every setting and all four mosaics are lost, and the processor is away for 20 seconds.</source>
        <translation>所有设置和四个拼接方案都将丢失，处理器将有 20 秒不可用。</translation>
    </message>
    <message>
        <source>Calibrate the analogue inputs</source>
        <translation>校正模拟输入</translation>
    </message>
    <message>
        <source>Needs V1, V2 or VGA on air, switching at once, and PIP off.</source>
        <translation>需要 V1、V2 或 VGA 正在播出，切换方式为直切，且画中画关闭。</translation>
    </message>
    <message>
        <source>The analogue calibration is replaced from the picture that is on air. It cannot be read or put back.</source>
        <translation>将根据正在播出的画面替换模拟校正数据。该数据无法读取，也无法还原。</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP 地址</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>子网掩码</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>MAC 地址</translation>
    </message>
    <message>
        <source>This unit</source>
        <translation>本机</translation>
    </message>
    <message>
        <source>Expansion module</source>
        <translation>扩展模块</translation>
    </message>
    <message>
        <source>Panel language</source>
        <translation>面板语言</translation>
    </message>
    <message>
        <source>The processor did not preview that input, so nothing was taken.</source>
        <translation>处理器未预监该输入，因此未切换。</translation>
    </message>
    <message>
        <source>The processor acknowledged the take, but the source on air did not change.</source>
        <translation>处理器确认了切换，但播出的信号源没有改变。</translation>
    </message>
    <message>
        <source>Initialising: %1 s to go</source>
        <translation>正在初始化：还剩 %1 秒</translation>
    </message>
    <message>
        <source>Current output</source>
        <translation>当前输出口</translation>
    </message>
</context>
<context>
    <name>walldesk::m3::M3Driver</name>
    <message>
        <source>The device answers with model 0, which no working sender has. Restart it.</source>
        <translation>设备应答的型号为 0，正常的发送卡不会如此。请重启设备。</translation>
    </message>
    <message>
        <source>This model is not known. It is taken to have no sources or user modes, and its ports 1 to %1 are asked for cabinets. To say how many it has, add ports=N to the address.</source>
        <translation>此型号未知。假定它没有信号源和用户模式，并在网口 1 至 %1 上查找箱体。如需指定网口数，请在地址中加入 ports=N。</translation>
    </message>
</context>
<context>
    <name>walldesk::ovp::OvpDriver</name>
    <message>
        <source>Window 2 source</source>
        <translation>窗口 2 信号源</translation>
    </message>
    <message>
        <source>Window 2</source>
        <translation>窗口 2</translation>
    </message>
    <message>
        <source>H models only. Window 2 must be open on the processor.</source>
        <translation>仅限 H 系列。须先在处理器上打开窗口 2。</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>音频</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>静音</translation>
    </message>
    <message>
        <source>Saved user modes</source>
        <translation>已保存的用户模式</translation>
    </message>
    <message>
        <source>Save user mode</source>
        <translation>保存用户模式</translation>
    </message>
    <message>
        <source>Clear user mode</source>
        <translation>清除用户模式</translation>
    </message>
    <message>
        <source>The user mode is erased. Its content cannot be read, so no backup holds it.</source>
        <translation>该用户模式将被清除。其内容无法读取，因此任何备份中都没有。</translation>
    </message>
    <message>
        <source>The processor does not report this setting.</source>
        <translation>处理器不报告此设置。</translation>
    </message>
    <message>
        <source>The processor took the command, but its list of saved modes did not change. Some models have only eight.</source>
        <translation>处理器接受了命令，但已保存模式的列表没有变化。部分型号只有八个。</translation>
    </message>
    <message>
        <source>A built-in colour mode gives no reading. Any change selects custom colour.</source>
        <translation>内置色彩模式下没有读数。任何更改都会切换到自定义色彩。</translation>
    </message>
</context>
<context>
    <name>walldesk::tessera::TesseraDriver</name>
    <message>
        <source>Maintenance</source>
        <translation>维护</translation>
    </message>
    <message>
        <source>The cable loop %1 is broken; its panels have no second path</source>
        <translation>线缆环路 %1 已断开；其箱体没有备用通路</translation>
    </message>
    <message>
        <source>A Tessera counts in nits, and does not say what its panels&apos; 100 % is. Set nits instead, or add the panels&apos; maximum to the address, as in ?nits=1500.</source>
        <translation>Tessera 以尼特计量，且不报告箱体的 100 % 是多少。请改为设定 nits，或在地址中加上箱体的最大值，如 ?nits=1500。</translation>
    </message>
    <message>
        <source>The cable loop %1 is wrongly cabled; check where it returns</source>
        <translation>线缆环路 %1 接线错误；请检查其返回的位置</translation>
    </message>
</context>
<context>
    <name>walldesk::vsp198::VspDriver</name>
    <message>
        <source>Picture</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>Sharpness</source>
        <translation>锐度</translation>
    </message>
    <message>
        <source>De-interlace</source>
        <translation>去隔行</translation>
    </message>
    <message>
        <source>Sets red, green and blue alike. It has no reading while they differ.</source>
        <translation>同时设置红、绿、蓝。三者不一致时没有读数。</translation>
    </message>
    <message>
        <source>%1 by channel</source>
        <translation>分通道%1</translation>
    </message>
    <message>
        <source>Size and position</source>
        <translation>尺寸和位置</translation>
    </message>
    <message>
        <source>The processor refused. It lacks this command or input, or the value is beyond its range.</source>
        <translation>处理器拒绝。它没有此命令或输入，或该值超出其范围。</translation>
    </message>
    <message>
        <source>Current window</source>
        <translation>当前窗口</translation>
    </message>
    <message>
        <source>This unit</source>
        <translation>本机</translation>
    </message>
</context>
</TS>
