//@ rule: attributes.placement.nowhere-else
class Raft {
  #sturdy

} //! compile error
