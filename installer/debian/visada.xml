<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-visada">
    <comment>Visada project</comment>
    <comment xml:lang="pt_BR">Projeto do Visada</comment>
    <sub-class-of type="application/json"/>
    <icon name="visada"/>
    <glob pattern="*.visada"/>
    <magic priority="60"><match type="string" offset="0:64" value="&quot;format&quot;: &quot;visada&quot;"/></magic>
  </mime-type>
  <mime-type type="text/x-visada-lesson">
    <comment>Visada lesson</comment>
    <comment xml:lang="pt_BR">Lição do Visada</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.lesson"/>
  </mime-type>
</mime-info>
