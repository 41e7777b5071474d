! clause: F2018 16.9 UBOUND
! dialect: f2018
! A whole array has its declared upper bounds. Any other, or an empty dimension, has its extent.
use, intrinsic :: iso_fortran_env, only: int16
integer(int16) :: v(-1:2)
integer :: d
real :: b(-2:1, 5:4, 0:2)
v = [14_int16, -7_int16, 29_int16, 14_int16]
d = 2
! expect: INTEGER*4 1
! expect: INTEGER*4 0
! expect: INTEGER*4 2
print *, ubound(b)
! expect: INTEGER*4 2
print *, ubound(b, d + 1)
! expect: INTEGER*4 4
print *, ubound(v(:))
end
