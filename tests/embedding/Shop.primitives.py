import msc


@msc.primitive("Counter", "doubled")
def doubled(self):
    return 2 * self.count()
