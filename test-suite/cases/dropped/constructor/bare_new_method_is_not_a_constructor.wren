//@ rule: dropped.constructor.bare-new, calls.missing.class-receiver
class Raft {
  new(logs, rope) { _logs = logs }
}
System.print(Raft) //> Raft
Raft.new(6, "hemp") //! runtime error: Raft metaclass does not implement 'new(_,_)'.
