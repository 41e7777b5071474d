! clause: F2018 16.9 MAXLOC
! dialect: f2018
! Where the first greatest element lies, or with BACK the last, counted from 1.
use, intrinsic :: iso_fortran_env, only: int16
integer :: a(2, 3)
integer(int16) :: v(-1:2)
logical :: m(2, 3)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
v = [14_int16, -7_int16, 29_int16, 14_int16]
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
d = 2
! expect: INTEGER*4 2
! expect: INTEGER*4 1
print *, maxloc(a)
! expect: INTEGER*4 1
! expect: INTEGER*4 2
print *, maxloc(a, back=.true.)
! expect: INTEGER*4 2
! expect: INTEGER*4 3
print *, maxloc(a, d, m)
! expect: INTEGER*2 3
print *, maxloc(v, 1, kind=int16)
end
