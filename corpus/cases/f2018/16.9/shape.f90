! clause: F2018 16.9 SHAPE
! dialect: f2018
! The extent of each dimension.
use, intrinsic :: iso_fortran_env, only: int16
integer :: a(2, 3)
integer :: d
real :: b(-2:1, 5:4, 0:2)
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
d = 2
! expect: INTEGER*4 4
! expect: INTEGER*4 0
! expect: INTEGER*4 3
print *, shape(b)
! expect: INTEGER*2 2
! expect: INTEGER*2 2
print *, shape(a(:, 3:1:-d), int16)
end
