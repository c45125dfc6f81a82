import gc
import threading
import weakref

from qgis.core import QgsProcessingContext
from qgis.PyQt.QtTest import QTest

from arealrain.algorithms.shared.outputs import presentation
from arealrain.ui.shared.contexts import ContextCollector
from support.sample import sample_inputs


def test_a_context_in_a_cycle_is_destroyed_on_the_main_thread(qgis, request):
    import processing

    contexts, threads = ContextCollector(None), []
    presentation.hooks = presentation.Hooks(used=contexts.used.emit)
    request.addfinalizer(lambda: setattr(presentation, "hooks", presentation.Hooks()))
    cycle = [QgsProcessingContext()]
    cycle.append(cycle)
    weakref.finalize(cycle[0], lambda: threads.append(threading.current_thread()))
    given = {"INPUT": sample_inputs()["RADAR"], "OUTPUT": "TEMPORARY_OUTPUT"}
    processing.run("arealrain:importradar", given, context=cycle[0])
    del cycle
    other = threading.Thread(target=gc.collect)
    other.start()
    other.join()
    for _ in range(200):
        QTest.qWait(0 if threads else 50)
    assert threads == [threading.main_thread()]
