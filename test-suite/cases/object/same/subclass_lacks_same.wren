//@ rule: object.same.only-on-object
class Gear {}
Gear.same(1, 1) //! runtime error: Gear metaclass does not implement 'same(_,_)'.
