C     clause: 6.7
C     A named constant of any type may be built from earlier ones, and
C     has the value that the same expression has at run time.
      LOGICAL L
      CHARACTER*3 S
      PARAMETER (N = -7, H = N/2*1.5, S = 'A'//'B')
      PARAMETER (L = H .LT. N/2 .AND. S .EQ. 'AB')
      I = N
C     expect: REAL*4 -4.5
      PRINT *, H
C     expect: REAL*4 -4.5
      PRINT *, I/2*1.5
C     expect: CHARACTER*3 'AB '
      PRINT *, S
C     expect: LOGICAL*4 .TRUE.
      PRINT *, L
      END
