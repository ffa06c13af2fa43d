<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-osdsmith-project">
    <comment>osdsmith project</comment>
    <sub-class-of type="application/xml"/>
    <icon name="osdsmith"/>
    <glob pattern="*.osdproj"/>
    <magic priority="60">
      <match type="string" offset="0:256" value="&lt;osdproject"/>
    </magic>
  </mime-type>
</mime-info>
