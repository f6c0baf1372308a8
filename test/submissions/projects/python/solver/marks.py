class Marks(list):
    def drop(self):
        self.pop()
        return self[-1]
