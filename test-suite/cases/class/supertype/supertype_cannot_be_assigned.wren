//@ rule: object.root.only-listed
class Boat {}
class Raft {}
Raft.supertype = Boat //! runtime error: Raft metaclass does not implement 'supertype=(_)'.
