! clause: F2018 16.9 TRANSPOSE
! dialect: f2018
! The rows of the result are the columns of MATRIX.
integer :: a(2, 3)
logical :: m(2, 3)
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
! expect: INTEGER*4 3
! expect: INTEGER*4 8
! expect: INTEGER*4 -5
! expect: INTEGER*4 8
! expect: INTEGER*4 1
! expect: INTEGER*4 6
print *, transpose(a)
! expect: LOGICAL*4 .FALSE.
! expect: LOGICAL*4 .TRUE.
! expect: LOGICAL*4 .TRUE.
! expect: LOGICAL*4 .FALSE.
print *, transpose(m(:, 3:1:-2))
end
