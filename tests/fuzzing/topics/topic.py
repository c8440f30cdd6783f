"""What a topic may add to a program."""


class Topic:
    support = ""  # declarations for the module that a batch's programs share

    def __init__(self, world):
        self.world = world
        self.chance = world.chance
        self.things = []  # its subclasses of Root, which may turn up wherever a Root does

    def root_members(self):
        return []

    def root_class_members(self):
        return []

    def declarations(self):
        return []

    def statement(self, body):
        raise NotImplementedError

    def expression(self, body, kind):
        """A primary or a unary send, whose value is nearly always of that kind."""
        raise NotImplementedError
