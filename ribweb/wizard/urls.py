from django.urls import path

from ribweb.wizard.views import designs, files, further, start, step

app_name = "wizard"
urlpatterns = [
    path("", start.home, name="home"),
    path("start/<slug:slug>/", start.start, name="start"),
    path("start/<slug:slug>/example/", start.example, name="example"),
    path("variant/", start.variant, name="variant"),
    path("designs/", designs.index, name="list"),
    path("designs/import/", designs.import_file, name="import"),
    path("designs/<uuid:draft_id>/", step.reopen, name="open"),
    path("designs/<uuid:draft_id>/steps/<slug:page>/", step.step, name="step"),
    path("designs/<uuid:draft_id>/copy/", designs.duplicate, name="copy"),
    path("designs/<uuid:draft_id>/delete/", designs.delete, name="delete"),
    path("designs/<uuid:draft_id>/export/", files.export, name="export"),
    path("designs/<uuid:draft_id>/download/<slug:kind>/", files.download, name="download"),
    path("designs/<uuid:draft_id>/note/", files.note, name="note"),
    path("designs/<uuid:draft_id>/sheet/", files.sheet, name="sheet"),
    path("designs/<uuid:draft_id>/figures/<str:key>/", files.figure, name="figure"),
    path("designs/<uuid:draft_id>/options/", further.options, name="options"),
    path(
        "designs/<uuid:draft_id>/calculators/<int:number>/", further.calculator, name="calculator"
    ),
]
