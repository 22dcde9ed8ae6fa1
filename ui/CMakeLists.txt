# One library, so that all its folders share one precompiled header.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(visada_ui STATIC ${sources})
set_target_properties(visada_ui PROPERTIES AUTOMOC ON)
target_link_libraries(visada_ui PUBLIC visada_core visada_manual Qt6::Widgets Qt6::PrintSupport Qt6::Svg Qt6::Network
    Qt6::Charts Qt6::Positioning QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(visada_ui PRIVATE <QtWidgets> <qcustomplot.h> <algorithm> <set> <span> <variant>)
