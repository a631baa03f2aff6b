<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-perch-scenario">
    <comment>Perch scenario</comment>
    <sub-class-of type="application/json"/>
    <icon name="perch"/>
    <glob pattern="*.perch"/>
  </mime-type>
</mime-info>
