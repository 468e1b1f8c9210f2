//@ rule: class.supertype.direct
class Boat {}
class Raft {}
Raft.supertype = Boat //! runtime error: Raft metaclass does not implement 'supertype=(_)'.
