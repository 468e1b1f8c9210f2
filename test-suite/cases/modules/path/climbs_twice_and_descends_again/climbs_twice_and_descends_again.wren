//@ rule: modules.path.relative
// The path crosses to another branch of the tree.
import "./east/wing/room" //> west hall
