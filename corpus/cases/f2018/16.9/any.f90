! clause: F2018 16.9 ANY
! dialect: f2018
! Whether some element is true.
integer :: a(2, 3)
logical :: m(2, 3)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
d = 2
! expect: LOGICAL*4 .TRUE.
! expect: LOGICAL*4 .FALSE.
print *, any(a < 0, d)
! expect: LOGICAL*4 .TRUE.
print *, any(m)
! expect: LOGICAL*4 .FALSE.
print *, any(m(:, 2:1))
end
