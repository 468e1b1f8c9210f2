//@ rule: object.root.only-listed
class Heron {}
Heron.name = "Egret" //! runtime error: Heron metaclass does not implement 'name=(_)'.
