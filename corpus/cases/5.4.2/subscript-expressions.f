C     clause: 5.4.2, 6.6
C     A subscript is any integer expression. It keeps its own type
C     inside a real expression, and may use elements and functions.
      DIMENSION A(-2:2), K(3)
      DATA A /1.5, 2.5, 3.5, 4.5, 5.5/, K /2, 3, 1/
      I = 3
      X = -1.9
C     expect: REAL*4 1.5
      PRINT *, A(-2)
C     expect: REAL*4 5.5
      PRINT *, A(I-1)
C     expect: REAL*4 9.0
      PRINT *, 2.0*A(I/2)
C     expect: REAL*4 2.5
      PRINT *, A(-I/2)
C     expect: REAL*4 2.5
      PRINT *, A(INT(X))
C     expect: INTEGER*4 3
      PRINT *, K(K(K(I)))
C     expect: REAL*4 2.5
      PRINT *, A(MOD(I,2)-K(1))
      END
