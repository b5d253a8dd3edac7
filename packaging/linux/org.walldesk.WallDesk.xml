<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-walldesk-project">
    <comment>WallDesk project</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.walldesk.WallDesk"/>
    <glob pattern="*.wall"/>
  </mime-type>
</mime-info>
