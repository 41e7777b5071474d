! clause: F2018 16.9 IPARITY
! dialect: f2018
! The bits that an odd number of the selected elements have.
use, intrinsic :: iso_fortran_env, only: int16
integer :: a(2, 3)
integer(int16) :: v(-1:2)
logical :: m(2, 3)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
v = [14_int16, -7_int16, 29_int16, 14_int16]
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
d = 2
! expect: INTEGER*2 -28
print *, iparity(v)
! expect: INTEGER*4 11
! expect: INTEGER*4 7
print *, iparity(a, d, m)
! expect: INTEGER*4 0
print *, iparity(a, a > 9)
end
