C     clause: 10.1
C     dialect: sun
C     A logical value may be added to a real or a complex one, and
C     assigned to a number.
      LOGICAL L
      COMPLEX C
      L = .TRUE.
      R = L
      C = L+(1.0,2.0)
C     expect: REAL*4 1.0
      PRINT *, R
C     expect: COMPLEX*8 (2.0,2.0)
      PRINT *, C
      END
