//@ module
import "./common"
