C     clause: 6.6.4
C     Here the allowed forms give different values, and each of them
C     conforms. The expected value is that of the form as written.
      DOUBLE PRECISION D
      X = 1E10
      Y = 1.0
      Z = -1E10
      A = 9.0
      D = 0.5D0
      R = 0.25
      I = 16777217
C     expect: REAL*4 0.0
      PRINT *, X+Y+Z
C     expect: REAL*4 1.8
      PRINT *, A/5.0
C     expect: REAL*8 16777217.75D0
      PRINT *, D+R+I
      END
