C     clause: 6.2.1
C     The left operand comes first, the lengths add up, and trailing
C     blanks stay.
      CHARACTER A*2, B*4
      A = 'AB'
      B = 'C'
C     expect: CHARACTER*5 'ABCDE'
      PRINT *, 'AB'//'CDE'
C     expect: CHARACTER*6 'ABC   '
      PRINT *, A//B
C     expect: CHARACTER*6 'C   AB'
      PRINT *, B//A
C     expect: INTEGER*4 6
      PRINT *, LEN(A//B)
C     expect: CHARACTER*3 'AB'''
      PRINT *, A//''''
      END
