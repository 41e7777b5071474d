C     clause: 6.6.4, 6.1.5
C     Moving an integer division, or making it a real one, changes the
C     mathematical value.
      I = 7
      J = 2
      X = 3.0
      A = 2.0
C     expect: INTEGER*4 3
      PRINT *, I/2
C     expect: INTEGER*4 2
      PRINT *, 5/2
C     expect: REAL*4 2.5
      PRINT *, 5./2.
C     expect: REAL*4 10.5
      PRINT *, X*I/J
C     expect: REAL*4 9.0
      PRINT *, X*(I/J)
C     expect: REAL*4 1.5
      PRINT *, I/J/A
C     expect: REAL*4 1.75
      PRINT *, I/(J*A)
      END
