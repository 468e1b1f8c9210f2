//@ rule: modules.run.at-import
// Only the branch that is taken loads its module.
if (1 > 2) {
  import "./winter"
} else {
  import "./summer" //> summer
}
