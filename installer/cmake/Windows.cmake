# `cpack -G NSIS`, or ZIP, on Windows. This recipe is untested: docs/installing.md says what it expects.

install(FILES LICENSE DESTINATION ${manual})
include(InstallRequiredSystemLibraries)

# Qt's libraries, plug-ins and translations. The command line draws its PDFs with the offscreen plug-in.
qt_generate_deploy_app_script(TARGET visada FILENAME_VARIABLE deploy_qt)
install(SCRIPT ${deploy_qt})
install(FILES $<TARGET_FILE:Qt6::QOffscreenIntegrationPlugin> DESTINATION ${CMAKE_INSTALL_BINDIR}/platforms)

# The other libraries, and the data without which GDAL and PROJ know no coordinate system.
list(TRANSFORM CMAKE_PREFIX_PATH APPEND /bin OUTPUT_VARIABLE library_folders)
install(TARGETS visada-cli RUNTIME_DEPENDENCIES DIRECTORIES ${library_folders}
    PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" POST_EXCLUDE_REGEXES "[/\\\\][Ss]ystem32[/\\\\]")
find_path(VISADA_PROJ_DATA proj.db PATH_SUFFIXES share/proj REQUIRED)
find_path(VISADA_GDAL_DATA gdalvrt.xsd PATH_SUFFIXES share/gdal REQUIRED)
install(DIRECTORY ${VISADA_PROJ_DATA}/ DESTINATION ${CMAKE_INSTALL_DATADIR}/proj)
install(DIRECTORY ${VISADA_GDAL_DATA}/ DESTINATION ${CMAKE_INSTALL_DATADIR}/gdal)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Visada)
set(CPACK_PACKAGE_EXECUTABLES visada Visada)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_NSIS_DISPLAY_NAME Visada)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
    WriteRegStr HKCR ".visada" "" "Visada.Project"
    WriteRegStr HKCR "Visada.Project" "" "Visada project"
    WriteRegStr HKCR "Visada.Project\shell\open\command" "" '"$INSTDIR\bin\visada.exe" "%1"'
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
    DeleteRegKey HKCR ".visada"
    DeleteRegKey HKCR "Visada.Project"
]])
