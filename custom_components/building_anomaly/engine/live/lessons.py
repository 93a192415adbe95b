class Lessons:
    def __init__(self, knowledge): pass
    def name(self, fault): return None
    def learn(self, frame, profiles): pass
    def applied(self, column, profile): return profile
    def dump(self): return []
    def load(self, saved): pass
