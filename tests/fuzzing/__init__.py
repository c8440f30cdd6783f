"""Random programs, which must behave alike however they are run.

    features     what the programs of one batch may do
    kinds        the kinds of value
    expressions  random method bodies
    topics       aliases, proxies, reflection, large indices and crowds of classes
    programs     random classes, and packing programs into a batch
    comparison   running a batch in every way

From the root of the project: python -m tests.fuzzing --seeds 0:2000
"""
