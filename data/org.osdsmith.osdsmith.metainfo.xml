<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.osdsmith.osdsmith</id>
  <name>osdsmith</name>
  <summary>Design the on-screen display of a monitor or TV</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Describe a menu once, draw its glyphs, and play it on an emulated OSD chip. The preview runs
      the same C that is exported, so it shows what the firmware draws, to the pixel.
    </p>
    <p>An export holds the font ROM, the register sequences and the firmware for an 8051.</p>
  </description>
  <launchable type="desktop-id">osdsmith.desktop</launchable>
  <provides>
    <binary>osdsmith</binary>
    <mediatype>application/x-osdsmith-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
