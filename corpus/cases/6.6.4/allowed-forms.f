C     clause: 6.6.4
C     A compiler may evaluate each of these in another form. With these
C     operands the usual forms all agree.
      X = 6.0
      Y = 1.5
      Z = 4.0
      A = 10.0
      B = 2.0
      C = 0.5
C     expect: REAL*4 7.5
      PRINT *, X+Y
C     expect: REAL*4 9.0
      PRINT *, X*Y
C     expect: REAL*4 -4.5
      PRINT *, -X+Y
C     expect: REAL*4 11.5
      PRINT *, X+Y+Z
C     expect: REAL*4 8.5
      PRINT *, X-Y+Z
C     expect: REAL*4 3.0
      PRINT *, X*B/Z
C     expect: REAL*4 -15.0
      PRINT *, X*Y-X*Z
C     expect: REAL*4 10.0
      PRINT *, A/B/C
C     expect: REAL*4 2.0
      PRINT *, A/5.0
      END
