file(GLOB embedded CONFIGURE_DEPENDS catalogue.visada glossary.txt names.pt_BR.txt examples/*.visada icons/*.svg lessons/*.lesson)
visada_embed(resources BASE ${CMAKE_CURRENT_SOURCE_DIR} FILES ${embedded})

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
visada_embed(manual BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/README.md ${manual})
