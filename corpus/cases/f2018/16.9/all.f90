! clause: F2018 16.9 ALL
! dialect: f2018
! Whether no element is false.
use, intrinsic :: iso_fortran_env, only: int16
integer(int16) :: v(-1:2)
logical :: m(2, 3)
v = [14_int16, -7_int16, 29_int16, 14_int16]
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
! expect: LOGICAL*4 .FALSE.
! expect: LOGICAL*4 .TRUE.
! expect: LOGICAL*4 .FALSE.
print *, all(m, 1)
! expect: LOGICAL*4 .TRUE.
print *, all(v > -9)
! expect: LOGICAL*4 .TRUE.
print *, all(m(:, 2:1))
end
